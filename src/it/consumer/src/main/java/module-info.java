module example {
  requires dev.markup;

  provides dev.markup.spi.InputFormatProvider with
      example.PlainText;
  provides dev.markup.spi.OutputFormatProvider with
      example.PlainText;
}
