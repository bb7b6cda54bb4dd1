package beambook.site.page;

import beambook.site.markdown.Html;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.MarkupOutputFormat;
import freemarker.core.TemplateMarkupOutputModel;
import freemarker.template.TemplateModelException;
import java.io.IOException;
import java.io.Writer;
import org.jspecify.annotations.Nullable;

/**
 * FreeMarker's HTML format, with {@link Html} for its markup. The standard one takes only strings, so most of every page
 * would be decoded for it and then encoded again.
 */
final class HtmlFormat extends MarkupOutputFormat<HtmlFormat.Markup> {
    static final HtmlFormat INSTANCE = new HtmlFormat();

    private static final HTMLOutputFormat STANDARD = HTMLOutputFormat.INSTANCE;

    /** With the {@code plain} text that it was escaped from, if it was, another format can print it too. */
    record Markup(Html html, @Nullable String plain) implements TemplateMarkupOutputModel<Markup> {
        @Override
        public MarkupOutputFormat<Markup> getOutputFormat() {
            return INSTANCE;
        }
    }

    private HtmlFormat() {}

    @Override
    public void output(Markup markup, Writer out) throws IOException {
        if (out instanceof Utf8Writer page) {
            page.write(markup.html());
        } else {
            out.write(markup.html().markup());
        }
    }

    @Override
    public void output(String text, Writer out) throws IOException, TemplateModelException {
        STANDARD.output(text, out);
    }

    @Override
    public Markup fromPlainTextByEscaping(String text) {
        return new Markup(new Html(escapePlainText(text)), text);
    }

    @Override
    public Markup fromMarkup(String markup) {
        return new Markup(new Html(markup), null);
    }

    @Override
    public Markup concat(Markup first, Markup second) {
        return first.plain() != null && second.plain() != null
                ? fromPlainTextByEscaping(first.plain() + second.plain())
                : fromMarkup(getMarkupString(first) + getMarkupString(second));
    }

    @Override
    public @Nullable String getSourcePlainText(Markup markup) {
        return markup.plain();
    }

    @Override
    public String getMarkupString(Markup markup) {
        return markup.html().markup();
    }

    @Override
    public boolean isEmpty(Markup markup) {
        return markup.html().size() == 0;
    }

    @Override
    public String escapePlainText(String text) {
        return STANDARD.escapePlainText(text);
    }

    @Override
    public boolean isLegacyBuiltInBypassed(String name) {
        return STANDARD.isLegacyBuiltInBypassed(name);
    }

    @Override
    public boolean isAutoEscapedByDefault() {
        return STANDARD.isAutoEscapedByDefault();
    }

    @Override
    public boolean isOutputFormatMixingAllowed() {
        return STANDARD.isOutputFormatMixingAllowed();
    }

    @Override
    public String getName() {
        return STANDARD.getName();
    }

    @Override
    public String getMimeType() {
        return STANDARD.getMimeType();
    }
}
