#include "app/nw-preferences.h"

#include <glib/gi18n.h>

#include "app/common/nw-resources.h"
#include "app/common/nw-settings.h"
#include "checker/nw-check.h"

struct _NwPreferences
{
  AdwPreferencesWindow parent_instance;

  GtkWidget *automatic;
  GtkAdjustment *automatic_timeout;
  GtkAdjustment *timeout;
  GtkAdjustment *memory;
  AdwActionRow *memory_row;
  AdwComboRow *style_row;
};

G_DEFINE_FINAL_TYPE (NwPreferences, nw_preferences, ADW_TYPE_PREFERENCES_WINDOW)

/* In the order of the row's choices. */
static const char *const color_schemes[] = { "system", "light", "dark" };

static gboolean
scheme_to_position (GValue *value, GVariant *variant, gpointer user_data)
{
  for (guint i = 0; i < G_N_ELEMENTS (color_schemes); i++)
    if (g_str_equal (color_schemes[i], g_variant_get_string (variant, NULL)))
      g_value_set_uint (value, i);

  return TRUE;
}

static GVariant *
position_to_scheme (const GValue *value, const GVariantType *type, gpointer user_data)
{
  guint position = g_value_get_uint (value);

  return position < G_N_ELEMENTS (color_schemes) ? g_variant_new_string (color_schemes[position])
                                                 : NULL;
}

static void
nw_preferences_class_init (NwPreferencesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-preferences.ui");
  gtk_widget_class_bind_template_child (widget_class, NwPreferences, automatic);
  gtk_widget_class_bind_template_child (widget_class, NwPreferences, automatic_timeout);
  gtk_widget_class_bind_template_child (widget_class, NwPreferences, timeout);
  gtk_widget_class_bind_template_child (widget_class, NwPreferences, memory);
  gtk_widget_class_bind_template_child (widget_class, NwPreferences, memory_row);
  gtk_widget_class_bind_template_child (widget_class, NwPreferences, style_row);
}

static void
nw_preferences_init (NwPreferences *self)
{
  GSettings *settings = nw_settings_get_default ();
  g_autofree char *share =
      g_format_size_full (nw_check_get_default_memory (), G_FORMAT_SIZE_IEC_UNITS);
  g_autofree char *subtitle =
      /* Translators: %s is an amount of memory, such as "4.0 GiB". */
      g_strdup_printf (_ ("In MiB; 0 for a safe share, which here is %s"), share);

  gtk_widget_init_template (GTK_WIDGET (self));
  adw_action_row_set_subtitle (self->memory_row, subtitle);

  g_settings_bind (settings, "automatic", self->automatic, "active", G_SETTINGS_BIND_DEFAULT);
  g_settings_bind (settings, "automatic-timeout", self->automatic_timeout, "value",
                   G_SETTINGS_BIND_DEFAULT);
  g_settings_bind (settings, "timeout", self->timeout, "value", G_SETTINGS_BIND_DEFAULT);
  g_settings_bind (settings, "memory", self->memory, "value", G_SETTINGS_BIND_DEFAULT);
  g_settings_bind_with_mapping (settings, "color-scheme", self->style_row, "selected",
                                G_SETTINGS_BIND_DEFAULT, scheme_to_position, position_to_scheme,
                                NULL, NULL);
}

void
nw_preferences_show (GtkWindow *parent)
{
  gtk_window_present (g_object_new (NW_TYPE_PREFERENCES, "transient-for", parent, NULL));
}
