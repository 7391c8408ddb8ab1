package jitworkbench.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jitworkbench.tables.internal.Job;
import jitworkbench.tables.internal.Stop;
import jitworkbench.tables.internal.file.TableFiles;
import jitworkbench.tables.internal.layout.Finder;
import jitworkbench.tables.internal.layout.Layout;
import jitworkbench.tables.internal.line.Assembly;

/** Reads tables of products and setups, in CSV, TSV or XLSX files, and writes their line. */
public final class Importer {
  private Importer() {}

  /** Writes no file. Whatever is wrong with the tables or the choices comes as an obstacle. */
  public static Outcome run(List<Path> files, Choices choices) {
    Job job = new Job(choices);
    TableFiles reader = new TableFiles(job);
    Finder finder = new Finder(job);
    Optional<String> text = Optional.empty();
    Optional<Note> obstacle = Optional.empty();
    try {
      Layout layout = finder.find(reader.read(files));
      text = Optional.of(Assembly.text(job, layout));
    } catch (Stop stop) {
      obstacle = Optional.of(stop.note());
    }
    return new Outcome(text, obstacle, job.notes(), finder.previews(), reader.sheets());
  }
}
