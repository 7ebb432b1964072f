/* A similarity is declared with its shape, and either its entries or its taxa. */
#include "front.h"

/* The entries must fit one array. */
#define REQUIRE_SHAPE(rows, columns) \
  REQUIRE_LENGTH(rows);              \
  REQUIRE_LENGTH(columns);           \
  REQUIRE_LENGTH(rows *columns);     \
  const int64_t shape[] = {(int64_t)rows, (int64_t)columns}

divpart_status divpart_options_set_similarity(divpart_options *options, const double *matrix,
                                              size_t types) {
  REQUIRE(options);
  REQUIRE(matrix);
  REQUIRE_SHAPE(types, types);
  return front_redeclare(
      &options->last,
      (front_declaration){.kind = "similarity", LONGS(shape, 2), REALS(matrix, types * types)});
}

divpart_status divpart_options_set_taxonomy(divpart_options *options, const int32_t *taxa,
                                            size_t types, size_t ranks) {
  REQUIRE(options);
  REQUIRE(taxa);
  REQUIRE_SHAPE(types, ranks);
  return front_redeclare(
      &options->last,
      (front_declaration){.kind = "similarity", LONGS(shape, 2), INTS(taxa, types * ranks)});
}

divpart_status divpart_roster_set_similarity(divpart_roster *roster, const char *attribute,
                                             const double *matrix, size_t categories) {
  REQUIRE(roster);
  REQUIRE(attribute);
  REQUIRE(matrix);
  REQUIRE_SHAPE(categories, categories);
  return front_declare(&roster->last, (front_declaration){.kind = "attribute_similarity",
                                                          .name = attribute,
                                                          LONGS(shape, 2),
                                                          REALS(matrix, categories * categories)});
}

divpart_status divpart_roster_set_taxonomy(divpart_roster *roster, const char *attribute,
                                           const int32_t *taxa, size_t categories, size_t ranks) {
  REQUIRE(roster);
  REQUIRE(attribute);
  REQUIRE(taxa);
  REQUIRE_SHAPE(categories, ranks);
  return front_declare(&roster->last, (front_declaration){.kind = "attribute_similarity",
                                                          .name = attribute,
                                                          LONGS(shape, 2),
                                                          INTS(taxa, categories * ranks)});
}
