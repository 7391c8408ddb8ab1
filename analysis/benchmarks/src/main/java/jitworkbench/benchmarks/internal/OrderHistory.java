package jitworkbench.benchmarks.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import jitworkbench.dsl.JitFiles;

/**
 * Times {@code jit import} from outside on a million order lines, for 200 products over two years.
 * Each has eight columns, its own order number and a time of day.
 */
final class OrderHistory {
  private static final int LINES = 1_000_000;
  private static final int PRODUCTS = 200;
  private static final int DAYS = 730;
  private static final LocalDateTime START = LocalDateTime.of(2025, 1, 1, 0, 0);
  private static final int START_AS_SERIAL = 45_658;
  private static final List<String> HEADINGS =
      List.of(
          "Order",
          "Order date",
          "Customer",
          "Material",
          "Description",
          "Order quantity",
          "UoM",
          "Net value");

  private record Order(int number, int minute, int customer, int product, int quantity) {
    List<String> cells() {
      return List.of(
          "SO" + (1_000_000 + number),
          START.plusMinutes(minute).toString().replace('T', ' '),
          "Customer " + customer,
          "P-" + product,
          "Bottled water of the kind " + product,
          String.valueOf(quantity),
          "pcs",
          quantity * 3 + ".50");
    }
  }

  private OrderHistory() {}

  static void run() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("orders");
    Random random = new Random(1);
    List<Order> orders =
        IntStream.range(0, LINES)
            .mapToObj(
                n ->
                    new Order(
                        n,
                        random.nextInt(DAYS * 1440),
                        random.nextInt(5000),
                        random.nextInt(PRODUCTS),
                        1 + random.nextInt(500)))
            .toList();
    double usage =
        orders.stream().filter(order -> order.product == 0).mapToInt(Order::quantity).sum()
            / (24.0 * DAYS);
    Path rates = folder.resolve("rates.csv");
    Path line = folder.resolve("line.jit");
    Files.writeString(
        rates,
        IntStream.range(0, PRODUCTS)
            .mapToObj(p -> "P-" + p + ",40000\n")
            .collect(Collectors.joining("", "Material,Rate per hour\n", "")));
    Rows.print("file", "MB", "s", "peak memory MB", "usage of P-0", "true usage");
    for (Path history : List.of(writeText(folder, orders), writeWorkbook(folder, orders))) {
      String jit = Path.of(System.getProperty("jit.root"), "jit").toString();
      long began = System.nanoTime();
      Process process =
          new ProcessBuilder(
                  jit,
                  "import",
                  rates.toString(),
                  history.toString(),
                  "--missing-setup",
                  "30min",
                  "-f",
                  "-o",
                  line.toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      long peak = 0;
      while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, peakMegabytes(process));
      }
      double seconds = Rows.secondsSince(began);
      if (process.exitValue() != 0) {
        throw new IOException("jit import refused " + history);
      }
      double read =
          JitFiles.read(line).line().orElseThrow().products().get(0).usage().doubleValue();
      Rows.print(history.getFileName(), Files.size(history) >> 20, seconds, peak, read, usage);
      Files.delete(history);
      Files.delete(line);
    }
    Files.delete(rates);
    Files.delete(folder);
  }

  /** The resident size as Linux reports it; 0 elsewhere. */
  private static long peakMegabytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) >> 10)
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private static Path writeText(Path folder, List<Order> orders) throws IOException {
    Path file = folder.resolve("orders.csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(String.join(",", HEADINGS) + "\n");
      for (Order order : orders) {
        out.write(String.join(",", order.cells()) + "\n");
      }
    }
    return file;
  }

  /** As a spreadsheet saves it, with texts in a shared list and dates as numbers. */
  private static Path writeWorkbook(Path folder, List<Order> orders) throws IOException {
    Path file = folder.resolve("orders.xlsx");
    Map<String, Integer> texts = new LinkedHashMap<>();
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file));
        Writer out = new BufferedWriter(new OutputStreamWriter(zip, UTF_8))) {
      zip.putNextEntry(new ZipEntry("xl/sheet.xml"));
      out.write("<worksheet><sheetData>");
      for (int r = 0; r <= orders.size(); r++) {
        List<String> cells = r == 0 ? HEADINGS : orders.get(r - 1).cells();
        out.write("<row r=\"" + (r + 1) + "\">");
        for (int c = 0; c < cells.size(); c++) {
          String text = cells.get(c);
          String rest =
              !Character.isDigit(text.charAt(0))
                  ? " t=\"s\"><v>" + texts.computeIfAbsent(text, unused -> texts.size())
                  : c == 1
                      ? " s=\"1\"><v>" + (START_AS_SERIAL + orders.get(r - 1).minute / 1440.0)
                      : "><v>" + text;
          out.write("<c r=\"" + (char) ('A' + c) + (r + 1) + "\"" + rest + "</v></c>");
        }
        out.write("</row>");
      }
      out.write("</sheetData></worksheet>");
      Map<String, String> parts =
          Map.of(
              "workbook.xml", "<workbook><sheets><sheet name='Orders' id='1'/></sheets></workbook>",
              "_rels/workbook.xml.rels",
                  "<Relationships><Relationship Id='1' Target='sheet.xml'/><Relationship Id='2' Type='/styles' Target='styles.xml'/><Relationship Id='3' Type='/sharedStrings' Target='texts.xml'/></Relationships>",
              "styles.xml",
                  "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>",
              "texts.xml",
                  texts.keySet().stream()
                      .collect(
                          Collectors.joining(
                              "</t></si><si><t>", "<sst><si><t>", "</t></si></sst>")));
      for (Map.Entry<String, String> part : parts.entrySet()) {
        out.flush();
        zip.putNextEntry(new ZipEntry("xl/" + part.getKey()));
        out.write(part.getValue());
      }
    }
    return file;
  }
}
