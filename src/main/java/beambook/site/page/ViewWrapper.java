package beambook.site.page;

import beambook.algebra.Cancellation;
import beambook.site.markdown.Html;
import freemarker.core.HTMLOutputFormat;
import freemarker.template.Configuration;
import freemarker.template.DefaultObjectWrapper;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shows a page's data to templates. It lets {@link Html}, and nothing else, through the escaping, and reads records
 * directly, which takes a fraction of the time of FreeMarker's way with beans.
 */
final class ViewWrapper extends DefaultObjectWrapper {
    private static final ClassValue<Map<String, Method>> FIELDS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
            return fields(type);
        }
    };

    ViewWrapper() {
        super(Configuration.VERSION_2_3_34);
    }

    /** A record's components, and the other public methods of its own that take nothing. */
    private static Map<String, Method> fields(Class<?> type) {
        Map<String, Method> fields = new HashMap<>();
        for (Method method : type.getMethods()) {
            if (method.getParameterCount() == 0
                    && !Modifier.isStatic(method.getModifiers())
                    && method.getDeclaringClass() != Object.class) {
                // This spares each call a look at its caller.
                method.setAccessible(true);
                fields.put(method.getName(), method);
            }
        }
        return fields;
    }

    @Override
    public @Nullable TemplateModel wrap(@Nullable Object value) throws TemplateModelException {
        if (value instanceof String text) {
            return new SimpleScalar(text);
        }
        if (value instanceof Html html) {
            return HTMLOutputFormat.INSTANCE.fromMarkup(html.markup());
        }
        if (value instanceof PhraseView || (value instanceof Record && !(value instanceof TemplateModel))) {
            return new View(value, FIELDS.get(value.getClass()));
        }
        return value instanceof List<?> list ? new Items(list) : super.wrap(value);
    }

    private final class View implements TemplateHashModel {
        private final Object record;
        private final Map<String, Method> fields;

        View(Object record, Map<String, Method> fields) {
            this.record = record;
            this.fields = fields;
        }

        @Override
        public @Nullable TemplateModel get(String key) throws TemplateModelException {
            // A loop in a template can be as long as any sum.
            Cancellation.checkpoint();
            Method field = fields.get(key);
            Object value;
            try {
                value = field == null ? null : field.invoke(record);
            } catch (ReflectiveOperationException failure) {
                throw new TemplateModelException(failure);
            }
            return value == null ? null : wrap(value);
        }

        @Override
        public boolean isEmpty() {
            return false;
        }
    }

    private final class Items implements TemplateSequenceModel {
        private final List<?> list;

        Items(List<?> list) {
            this.list = list;
        }

        @Override
        public @Nullable TemplateModel get(int index) throws TemplateModelException {
            return index >= 0 && index < list.size() ? wrap(list.get(index)) : null;
        }

        @Override
        public int size() {
            return list.size();
        }
    }
}
