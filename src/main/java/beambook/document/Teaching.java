package beambook.document;

import beambook.read.text.SourcePhrase;
import beambook.read.variants.VariantPlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a problem is set to students.
 *
 * @param solution from the page itself, or else the nearest chapter's index above it, or else the book
 * @param hints each in Markdown, with the place where it starts
 * @param variants where the values of its variants come from; null if it has none
 */
public record Teaching(
        Disclosure solution,
        List<SourcePhrase> hints,
        @Nullable VariantPlan variants) {}
