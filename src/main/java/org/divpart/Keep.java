package org.divpart;

/** What the groups should keep of each attribute. */
public enum Keep {
  /** The least diverse group is as diverse as can be, even if that takes it far from the whole. */
  DIVERSITY,

  /** Every category is in each group as near to its share as can be. */
  PROPORTIONS
}
