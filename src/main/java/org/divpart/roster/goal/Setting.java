package org.divpart.roster.goal;

import java.util.List;
import org.divpart.index.Measure;
import org.divpart.roster.model.Feature;
import org.divpart.roster.model.SizeLimits;
import org.divpart.roster.rule.RuleSet;
import org.divpart.support.Effort;

/**
 * What a goal's criterion is made for.
 *
 * @param rules the hard rules
 * @param limits the sizes of the groups
 * @param measure the diversity to preserve
 * @param categories the roster's attributes and tags, whichever goals they belong to
 * @param seed what decides among equally good groupings
 * @param effort the effort to charge
 */
public record Setting(
    RuleSet rules,
    SizeLimits limits,
    Measure measure,
    List<Feature> categories,
    long seed,
    Effort effort) {}
