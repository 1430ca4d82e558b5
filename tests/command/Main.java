import java.nio.file.Files;
import java.nio.file.Path;

/** A right solution with a deep recursion and much garbage, which also holds as many megabytes as it is told to. */
public class Main {
  static byte[] latest;

  static int recurse(int depth) {
    return depth == 0 ? 0 : recurse(depth - 1) + 1;
  }

  public static void main(String[] arguments) throws Exception {
    recurse(300_000);
    for (int i = 0; i < 2_000_000; i++) latest = new byte[1000];
    byte[][] held = new byte[Integer.parseInt(arguments[1]) * 1024][1024];
    ProcessBuilder solver = new ProcessBuilder(arguments[0]).inheritIO();
    if (Files.exists(Path.of("a.in"))) {
      solver.redirectInput(Path.of("a.in").toFile()).redirectOutput(Path.of("a.out").toFile());
    }
    System.exit(solver.start().waitFor());
  }
}
