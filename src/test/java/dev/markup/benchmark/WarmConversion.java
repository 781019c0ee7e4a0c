package dev.markup.benchmark;

import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of one conversion of a book of 1 MB, for JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 18, time = 1)
@Measurement(iterations = 5, time = 1)
public class WarmConversion {
  @Param public Converter converter;
  @Param public SampleBook book;

  private UnaryOperator<String> conversion;
  private String text;

  @Setup
  public void prepare() {
    conversion = converter.create();
    text = book.in(converter.language, 1_000_000);
  }

  @Benchmark
  public String toHtml() {
    return conversion.apply(text);
  }
}
