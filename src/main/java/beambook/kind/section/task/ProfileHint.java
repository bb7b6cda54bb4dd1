package beambook.kind.section.task;

import beambook.kind.section.model.Profile;
import java.util.List;

/**
 * The solver's word on which profile is the lightest to pass. It carries no number: a page works out for itself that this
 * one passes and that the lighter ones fail.
 *
 * @param lighter the rest of the family up to it, lightest first
 */
public record ProfileHint(Profile chosen, List<Profile> lighter) {}
