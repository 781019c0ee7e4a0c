module example {
  requires dev.markup;
}
