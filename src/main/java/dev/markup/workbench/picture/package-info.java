/** Draws parse trees and railroad diagrams. */
@NullMarked
package dev.markup.workbench.picture;

import org.jspecify.annotations.NullMarked;
