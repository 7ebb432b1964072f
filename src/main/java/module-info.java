/**
 * Splits a population into groups that each keep the diversity of the whole. The API needs only
 * java.base; the other modules serve the command line and the native library.
 */
module org.divpart {
  exports org.divpart;
  exports org.divpart.schema;

  requires static com.fasterxml.aalto;
  requires static com.github.albfernandez.juniversalchardet;
  requires static com.ibm.icu.charset;
  requires static de.siegmar.fastcsv;
  requires static info.picocli;
  requires static java.xml;
  requires static org.dhatim.fastexcel;
  requires static org.graalvm.nativeimage;
  requires static org.graalvm.word;
  requires static org.jspecify;
}
