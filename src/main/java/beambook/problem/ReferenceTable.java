package beambook.problem;

import beambook.explain.Step;
import beambook.statement.Settings;
import beambook.text.Text;
import java.util.List;
import java.util.function.Function;

/**
 * A page of reference that solutions cite, such as a table of standard cases. A sentence links to one of its entries
 * with a {@code Text.CaseLink}.
 *
 * @param stem of the page's address
 * @param titleKey the message of its title
 * @param writer works the page out for the settings of a book or a problem
 */
public record ReferenceTable(String stem, String titleKey, Function<Settings, Content> writer) {
    public record Content(Text introduction, List<Item> items) {}

    public record Item(String anchor, Step step) {}
}
