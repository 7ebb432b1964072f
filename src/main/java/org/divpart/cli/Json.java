package org.divpart.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.divpart.Assignment;
import org.divpart.Partition;
import org.divpart.Plan;
import org.divpart.Run;
import org.divpart.Score;
import org.divpart.figures.PartitionFigures;
import org.divpart.report.Sentences;
import org.divpart.schema.Figure;
import org.divpart.schema.Figures;

/** Prints an answer as one JSON object, in which groups count from 1. */
final class Json {
  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private Json() {}

  static void print(Console console, double diversity, double order) throws IOException {
    object(
        console,
        json -> {
          json.writeNumberField("diversity", diversity);
          json.writeNumberField("order", order);
          texts(json, "notes", console.notes());
        });
  }

  /** A row with no members has null. */
  static void print(Console console, List<String> sites, double[] diversities, double order)
      throws IOException {
    object(
        console,
        json -> {
          texts(json, "sites", sites);
          json.writeArrayFieldStart("diversity");
          for (double diversity : diversities) {
            json.writeObject(Double.isNaN(diversity) ? null : diversity);
          }
          json.writeEndArray();
          json.writeNumberField("order", order);
          texts(json, "notes", console.notes());
        });
  }

  static void print(Console console, Partition partition, List<String> types) throws IOException {
    object(
        console,
        json -> {
          fields(json, PartitionFigures.of(partition), Integer::toString);
          texts(json, "types", types);
          json.writeArrayFieldStart("runs");
          for (Run run : partition.runs()) {
            json.writeStartObject();
            json.writeNumberField("repeat", run.repeat());
            json.writeFieldName("counts");
            json.writeArray(run.counts(), 0, types.size());
            json.writeEndObject();
          }
          json.writeEndArray();
          texts(json, "notes", console.notes());
        });
  }

  static void print(Console console, Plan plan) throws IOException {
    object(
        console,
        json -> {
          int groups = plan.sizes().length;
          fields(json, console.recorded(plan.figures()), Integer::toString);
          json.writeFieldName("sizes");
          json.writeArray(plan.sizes(), 0, groups);
          json.writeArrayFieldStart("counts");
          for (int row = 0; row < plan.rows(); row++) {
            json.writeArray(plan.counts(row), 0, groups);
          }
          json.writeEndArray();
          texts(json, "notes", console.notes());
        });
  }

  static void print(Console console, Assignment assignment, IntFunction<String> memberName)
      throws IOException {
    object(
        console,
        json -> {
          fields(json, console.recorded(assignment.figures()), memberName);
          unmetWishes(json, assignment, memberName);
          texts(json, "notes", console.notes());
        });
  }

  static void print(
      Console console, Score score, List<String> groupLabels, IntFunction<String> memberName)
      throws IOException {
    object(
        console,
        json -> {
          fields(json, console.recorded(score.given().figures()), memberName);
          unmetWishes(json, score.given(), memberName);
          texts(json, "group_labels", groupLabels);
          json.writeObjectFieldStart("best");
          fields(json, console.recorded(score.best().figures()), memberName);
          json.writeEndObject();
          texts(json, "notes", console.notes());
        });
  }

  static void print(Console console, Figures figures, IntFunction<String> memberName)
      throws IOException {
    object(
        console,
        json -> {
          fields(json, console.recorded(figures), memberName);
          texts(json, "notes", console.notes());
        });
  }

  private static void unmetWishes(
      JsonGenerator json, Assignment assignment, IntFunction<String> memberName)
      throws IOException {
    if (assignment.wishesMet() + assignment.unmetWishes().size() > 0) {
      texts(
          json,
          "unmet_wishes",
          assignment.unmetWishes().stream()
              .map(wish -> Sentences.words(wish, memberName))
              .toList());
    }
  }

  private static void fields(JsonGenerator json, Figures figures, IntFunction<String> memberName)
      throws IOException {
    for (Figure figure : figures.list()) {
      if (figure.printed()) {
        json.writeFieldName(figure.name());
        value(json, figure, memberName);
      }
    }
  }

  private static void value(JsonGenerator json, Figure figure, IntFunction<String> memberName)
      throws IOException {
    int offset = figure.type() == Figure.Type.GROUP || figure.type() == Figure.Type.GROUPS ? 1 : 0;
    Object value = figure.value();
    if (value instanceof Long whole) {
      json.writeNumber(whole + offset);
    } else if (value instanceof int[] rows && figure.type() == Figure.Type.MEMBERS) {
      json.writeArray(
          Arrays.stream(rows).mapToObj(memberName).toArray(String[]::new), 0, rows.length);
    } else if (value instanceof int[] ints) {
      json.writeStartArray();
      for (int each : ints) {
        if (each < 0 && offset > 0) {
          json.writeNull();
        } else {
          json.writeNumber(each + offset);
        }
      }
      json.writeEndArray();
    } else if (value instanceof double[] reals) {
      json.writeStartArray();
      for (double real : reals) {
        json.writeObject(Double.isFinite(real) ? real : null);
      }
      json.writeEndArray();
    } else if (value instanceof String[] texts) {
      json.writeArray(texts, 0, texts.length);
    } else if (value instanceof Figures[] rows) {
      json.writeStartObject();
      for (Figures row : rows) {
        json.writeObjectFieldStart(row.name());
        fields(json, row, memberName);
        json.writeEndObject();
      }
      json.writeEndObject();
    } else {
      json.writeObject(value instanceof Double real && !Double.isFinite(real) ? null : value);
    }
  }

  private static void object(Console console, Fields fields) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(console.bytes())) {
      json.writeStartObject();
      fields.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void texts(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }
}
