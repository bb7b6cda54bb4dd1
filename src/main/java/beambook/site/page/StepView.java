package beambook.site.page;

import java.util.List;

/** A numbered step of a solution, or one table case; {@code id} is its anchor. */
public record StepView(String id, String number, PhraseView title, List<BlockView> blocks) {}
