package org.divpart.spark;

import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.divpart.Keep;
import org.divpart.Options;
import org.divpart.bridge.Operations;

/** What PySpark calls. Py4J reaches a class from another loader only through an instance. */
public final class FromPython {
  public FromPython() {
    // There is nothing to set up.
  }

  /** The options are a packed request, as for any other call from Python. */
  public Dataset<Row> assign(
      Dataset<Row> rows, int groups, List<String> by, String keep, byte[] options, String column) {
    Options read = Operations.options(options);
    return DivpartSpark.assign(
        rows, groups, by.toArray(String[]::new), Keep.valueOf(keep), read, column);
  }
}
