package beambook.site.page;

import static org.assertj.core.api.Assertions.assertThat;

import beambook.problem.Kinds;
import beambook.site.markdown.Html;
import beambook.statement.Language;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HtmlFormatTest {
    private static final String TEXT = "a < b & \"σ\" isn't";
    private static final String MARKUP = "<b>кН &amp; 𝜎</b>";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "${text} ${markup}",
                "${text?no_esc} ${text?esc} ${markup?esc} ${markup?no_esc}",
                "${markup?markup_string} ${text?esc?markup_string} ${markup?is_markup_output?c}",
                "${text + markup + text} ${'(${markup})'} ${text?esc + text?esc}",
                "${markup?has_content?c} ${''?no_esc?has_content?c} ${''?esc?has_content?c}",
                "<#assign held>${text}${markup}</#assign>${held}${held?markup_string}",
                "<#compress>  ${markup}   ${text}  </#compress>",
                "<#attempt>${markup}<#recover></#attempt>",
                "<#noautoesc>${text?html} ${markup?html}</#noautoesc>",
                "<#assign both = text?esc + text?esc><#outputformat 'RTF'>${both}</#outputformat>",
                "<#outputformat 'XML'><#outputformat 'HTML'>${markup}</#outputformat>${text}</#outputformat>",
                "<#ftl output_format='HTML'>${markup} ${.output_format} ${.auto_esc?c}"
            })
    void aTemplateGivesWhatItWouldInTheStandardFormat(String source) throws IOException, TemplateException {
        StringWriter standard = new StringWriter();
        new Template("a.ftlh", source, new Configuration(Configuration.VERSION_2_3_34))
                .process(Map.of("text", TEXT, "markup", HTMLOutputFormat.INSTANCE.fromMarkup(MARKUP)), standard);

        Theme theme = Theme.of(Map.of("a.ftlh", source.getBytes(StandardCharsets.UTF_8)), Map.of());
        Map<String, Object> values = Map.of("text", TEXT, "markup", new Html(MARKUP));
        assertThat(theme.render("a.ftlh", values, Kinds.messages(Language.EN))).isEqualTo(standard.toString());
    }
}
