package beambook.kind.section.task;

import beambook.algebra.Dimension;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What can be asked at a place in a section, in the order that a page works them out. */
@SuppressWarnings("ImmutableEnumChecker") // A dimension is a record of ints.
public enum PlaceValue {
    NORMAL_STRESS(Dimension.STRESS, Dimension.MOMENT),
    FIRST_MOMENT(Dimension.SECTION_MODULUS, null),
    SHEAR_STRESS(Dimension.STRESS, Dimension.FORCE),
    SHEAR_FLOW(Dimension.INTENSITY, Dimension.FORCE),
    FASTENER_SPACING(Dimension.LENGTH, Dimension.FORCE),
    /** Its distance along the neutral axis from the centre line of a channel's web. */
    SHEAR_CENTRE(Dimension.LENGTH, null);

    private final Dimension dimension;
    private final @Nullable Dimension load;

    PlaceValue(Dimension dimension, @Nullable Dimension load) {
        this.dimension = dimension;
        this.load = load;
    }

    /** As an author writes it. */
    public String words() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public Dimension dimension() {
        return dimension;
    }

    /** The dimension of the internal force that it depends on: that of a moment or of a shear force. */
    public Optional<Dimension> load() {
        return Optional.ofNullable(load);
    }
}
