package dev.markup.book.model;

import dev.markup.text.NormalForm;
import dev.markup.tree.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the symbols of a book. */
public final class SymbolTable {
  private final List<Symbol> all = new ArrayList<>();
  private final List<Symbol> bySerial = new ArrayList<>();
  private final Map<String, Symbol> byId = new HashMap<>();
  private final Map<String, Symbol> byComposedId = new HashMap<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  /** Adds a symbol that has a place in a chapter of the output. */
  public Symbol addAnchored(
      Symbol.Kind kind, Symbol.Names names, String title, Range range, int chapter) {
    Symbol symbol = new Symbol(kind, names, title, range, new Anchor(bySerial.size() + 1, chapter));
    all.add(symbol);
    bySerial.add(symbol);
    return symbol;
  }

  /** Adds a symbol that no link in the output can lead to. */
  public Symbol add(Symbol.Kind kind, String title, Range range) {
    Symbol symbol = new Symbol(kind, Symbol.Names.NONE, title, range, null);
    all.add(symbol);
    return symbol;
  }

  /** Returns the symbols in the order of their adding: definitions, chapters, then notes' texts. */
  public List<Symbol> all() {
    return Collections.unmodifiableList(all);
  }

  public void addPrefixToIds(String prefix) {
    for (Symbol symbol : bySerial) {
      symbol.anchor().addPrefix(prefix);
    }
  }

  public Symbol at(Anchor anchor) {
    return bySerial.get(anchor.serial() - 1);
  }

  /** Gives a symbol an id, unless another symbol has it, which it then returns. */
  public @Nullable Symbol claimId(Symbol symbol, String id) {
    Symbol owner = byId.putIfAbsent(id, symbol);
    if (owner == null) {
      symbol.anchor().setId(id);
      byComposedId.putIfAbsent(NormalForm.of(id), symbol);
    }
    return owner;
  }

  /** Gives a symbol that has no id the preferred one, with a number if that is taken. */
  public void giveUniqueId(Symbol symbol, String preferred) {
    if (symbol.anchor().id().isEmpty()) {
      String id = preferred;
      while (claimId(symbol, id) != null) {
        id = preferred + "-" + lastSuffix.merge(preferred, 2, (last, first) -> last + 1);
      }
    }
  }

  /** Returns the symbol with an id, or else one whose id differs only in how it is composed. */
  public Optional<Symbol> withId(String id) {
    Symbol exact = byId.get(id);
    return Optional.ofNullable(exact != null ? exact : byComposedId.get(NormalForm.of(id)));
  }

  public Set<String> ids() {
    return Collections.unmodifiableSet(byId.keySet());
  }

  public int latestSerial() {
    return bySerial.size();
  }
}
