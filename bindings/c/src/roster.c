#include <stdlib.h>

#include "front.h"

#define DECLARE(...) front_declare(&roster->last, (front_declaration){__VA_ARGS__})

divpart_status divpart_roster_new(size_t members, divpart_roster **out) {
  REQUIRE(out);
  *out = NULL;
  REQUIRE_LENGTH(members);
  *out = calloc(1, sizeof **out);
  if (*out == NULL) {
    return front_out_of_memory();
  }
  divpart_roster *roster = *out;
  roster->members = members;
  divpart_status status = DECLARE(.kind = "members", INT((int32_t)members));
  if (status != DIVPART_OK) {
    free(roster);
    *out = NULL;
  }
  return status;
}

void divpart_roster_free(divpart_roster *roster) {
  if (roster != NULL) {
    front_free_declarations(roster->last);
    free(roster);
  }
}

divpart_status divpart_roster_add_attribute(divpart_roster *roster, const char *name,
                                            const int32_t *codes, const char *const *labels,
                                            size_t categories) {
  REQUIRE(roster);
  REQUIRE(name);
  REQUIRE(codes);
  REQUIRE_LENGTH(categories);
  return DECLARE(.kind = "attribute", .name = name, INTS(codes, roster->members),
                 LONG((int64_t)categories), TEXTS(labels, categories));
}

divpart_status divpart_roster_add_binned(divpart_roster *roster, const char *name,
                                         const double *values, int32_t bins) {
  REQUIRE(roster);
  REQUIRE(name);
  REQUIRE(values);
  return DECLARE(.kind = "binned", .name = name, REALS(values, roster->members), INTS(&bins, 1));
}

divpart_status divpart_roster_together(divpart_roster *roster, const int32_t *members,
                                       size_t count) {
  REQUIRE(roster);
  REQUIRE(members);
  REQUIRE_LENGTH(count);
  return DECLARE(.kind = "together", INTS(members, count));
}

divpart_status divpart_roster_apart(divpart_roster *roster, const int32_t *members, size_t count) {
  REQUIRE(roster);
  REQUIRE(members);
  REQUIRE_LENGTH(count);
  return DECLARE(.kind = "apart", INTS(members, count));
}

divpart_status divpart_roster_together_by(divpart_roster *roster, const int32_t *keys) {
  REQUIRE(roster);
  REQUIRE(keys);
  return DECLARE(.kind = "together_by", .name = "together", INTS(keys, roster->members));
}

divpart_status divpart_roster_apart_by(divpart_roster *roster, const int32_t *keys) {
  REQUIRE(roster);
  REQUIRE(keys);
  return DECLARE(.kind = "apart_by", .name = "apart", INTS(keys, roster->members));
}

divpart_status divpart_roster_pin(divpart_roster *roster, int32_t member, int32_t group) {
  REQUIRE(roster);
  const int32_t pin[] = {member, group};
  return DECLARE(.kind = "pinned", INTS(pin, 2));
}

divpart_status divpart_roster_never_alone(divpart_roster *roster, const char *name,
                                          const int32_t *members, size_t count) {
  REQUIRE(roster);
  REQUIRE(name);
  REQUIRE(members);
  REQUIRE_LENGTH(count);
  return DECLARE(.kind = "never_alone", .name = name, INTS(members, count));
}

divpart_status divpart_roster_keep(divpart_roster *roster, divpart_keep keep) {
  REQUIRE(roster);
  if (keep != DIVPART_KEEP_DIVERSITY && keep != DIVPART_KEEP_PROPORTIONS) {
    return front_fail(DIVPART_ERROR_INVALID_ARGUMENT, "keep is %d; it must be a divpart_keep",
                      (int)keep);
  }
  return DECLARE(.kind = "keep",
                 .name = keep == DIVPART_KEEP_DIVERSITY ? "DIVERSITY" : "PROPORTIONS");
}

divpart_status divpart_roster_add_tags(divpart_roster *roster, const char *name,
                                       const int64_t *starts, const int32_t *codes,
                                       size_t categories) {
  REQUIRE(roster);
  REQUIRE(name);
  REQUIRE(starts);
  REQUIRE(codes);
  REQUIRE_LENGTH(categories);
  REQUIRE_LENGTH((size_t)starts[roster->members]);
  return DECLARE(.kind = "tags", .name = name, LONGS(starts, roster->members + 1),
                 INTS(codes, (size_t)starts[roster->members]), REAL((double)categories));
}

divpart_status divpart_roster_add_tag_texts(divpart_roster *roster, const char *name,
                                            const int32_t *codes, const char *const *texts,
                                            size_t categories) {
  REQUIRE(roster);
  REQUIRE(name);
  REQUIRE(codes);
  REQUIRE(texts);
  REQUIRE_LENGTH(categories);
  return DECLARE(.kind = "tag_texts", .name = name, INTS(codes, roster->members),
                 LONG((int64_t)categories), TEXTS(texts, categories));
}

divpart_status divpart_roster_balance(divpart_roster *roster, const char *name,
                                      const double *values) {
  REQUIRE(roster);
  REQUIRE(name);
  REQUIRE(values);
  return DECLARE(.kind = "balance", .name = name, REALS(values, roster->members));
}

divpart_status divpart_roster_avoid(divpart_roster *roster, const int32_t *earlier_groups) {
  REQUIRE(roster);
  REQUIRE(earlier_groups);
  return DECLARE(.kind = "avoid", .name = "avoid", INTS(earlier_groups, roster->members));
}

divpart_status divpart_roster_rather_with(divpart_roster *roster, int32_t member, int32_t other) {
  REQUIRE(roster);
  const int32_t pair[] = {member, other};
  return DECLARE(.kind = "rather_with", INTS(pair, 2));
}

divpart_status divpart_roster_rather_not_with(divpart_roster *roster, int32_t member,
                                              int32_t other) {
  REQUIRE(roster);
  const int32_t pair[] = {member, other};
  return DECLARE(.kind = "rather_not_with", INTS(pair, 2));
}

divpart_status divpart_roster_within(divpart_roster *roster, const char *name, const int32_t *codes,
                                     const char *const *labels, size_t categories) {
  REQUIRE(roster);
  REQUIRE(name);
  REQUIRE(codes);
  REQUIRE_LENGTH(categories);
  return DECLARE(.kind = "within", .name = name, INTS(codes, roster->members),
                 LONG((int64_t)categories), TEXTS(labels, categories));
}
