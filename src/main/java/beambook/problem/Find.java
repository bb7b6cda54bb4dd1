package beambook.problem;

import beambook.statement.Location;
import org.jspecify.annotations.Nullable;

/** A query, with the author's words for it and their place. */
public record Find(String text, Query query, Location location) {
    /** Written out so that the words, which nearly always settle it, are compared first. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof Find that
                        && text.equals(that.text)
                        && query.equals(that.query)
                        && location.equals(that.location));
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
