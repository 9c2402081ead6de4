#include "config.h"

#include "app/export/nw-export-options.h"

#include <glib/gi18n.h>

#include "app/common/nw-settings.h"

struct _NwExportOptions
{
  AdwBin parent_instance;

  GSettings *settings;
  NwView views[NW_N_VIEWS]; /* those on offer */
  gboolean has_folds[NW_N_VIEWS];
  gboolean has_states;
  gboolean is_program;

  AdwComboRow *view_row;
  GtkWidget *formats;
  AdwComboRow *typeface_row;
  AdwComboRow *width_row;
  GtkWidget *custom_width_row;
  GtkWidget *unfold_row;
  GtkSwitch *unfold;
  GtkWidget *outlines_row;
  GtkWidget *document_row;
  GtkWidget *resolution_row;
  GtkWidget *word_group;
  GtkWidget *labels_row;
  GtkWidget *states_row;
  GtkWidget *highlights_row;
  GtkWidget *wrap_row;
  GtkAdjustment *first;
  GtkAdjustment *last;
};

G_DEFINE_FINAL_TYPE (NwExportOptions, nw_export_options, ADW_TYPE_BIN)

static guint changed_signal;

static const char *const view_titles[NW_N_VIEWS] = {
  [NW_VIEW_SYSTEM] = N_ ("System"),     [NW_VIEW_WORD] = N_ ("Nested Word"),
  [NW_VIEW_TIMELINE] = N_ ("Timeline"), [NW_VIEW_SPLIT_TREE] = N_ ("Split-Tree"),
  [NW_VIEW_STT] = N_ ("STT"),           [NW_VIEW_NESTED_TREE] = N_ ("Nested Tree"),
  [NW_VIEW_GRID] = N_ ("Grid"),         [NW_VIEW_SLIDES] = N_ ("Slides"),
};

/* The template's controls that show a setting are named after its key. */
static const struct
{
  const char *key;
  const char *property;
} bindings[] = {
  { "black-and-white", "active" }, { "whole-document", "active" }, { "resolution", "value" },
  { "numbers", "active" },         { "labels", "active" },         { "states", "active" },
  { "highlights", "active" },      { "wrap", "active" },           { "wrap-width", "value" },
  { "outlines", "active" },        { "set-type-size", "active" },  { "type-size", "value" },
  { "custom-width", "value" },
};

/* As in the settings' schema. */
typedef enum
{
  WIDTH_NATURAL,
  WIDTH_ONE_COLUMN,
  WIDTH_TWO_COLUMNS,
  WIDTH_CUSTOM,
} Width;

static double
get_width (GSettings *settings)
{
  const double widths[] = { [WIDTH_ONE_COLUMN] = NW_WIDTH_OF_ONE_COLUMN,
                            [WIDTH_TWO_COLUMNS] = NW_WIDTH_OF_TWO_COLUMNS,
                            [WIDTH_CUSTOM] = g_settings_get_double (settings, "custom-width") };

  return widths[g_settings_get_enum (settings, "width")];
}

NwFigureOptions
nw_export_options_get (NwExportOptions *self)
{
  GSettings *settings = self->settings;
  const NwView view =
      self->views[MIN (adw_combo_row_get_selected (self->view_row), NW_N_VIEWS - 1)];

  return (NwFigureOptions){
    .view = view,
    .format = view == NW_VIEW_SLIDES ? NW_FORMAT_PDF
                                     : (NwFormat) g_settings_get_enum (settings, "format"),
    .is_black_and_white = g_settings_get_boolean (settings, "black-and-white"),
    .typeface = (NwTypeface) g_settings_get_enum (settings, "typeface"),
    .type_size = g_settings_get_boolean (settings, "set-type-size")
                     ? g_settings_get_double (settings, "type-size")
                     : 0,
    .width = get_width (settings),
    .is_unfolded = gtk_switch_get_active (self->unfold),
    .shows_numbers = g_settings_get_boolean (settings, "numbers"),
    .shows_labels = g_settings_get_boolean (settings, "labels"),
    .shows_states = g_settings_get_boolean (settings, "states"),
    .shows_highlights = g_settings_get_boolean (settings, "highlights"),
    .first = (guint) gtk_adjustment_get_value (self->first),
    .last = (guint) gtk_adjustment_get_value (self->last),
    .wrap_width = g_settings_get_boolean (settings, "wrap")
                      ? g_settings_get_double (settings, "wrap-width")
                      : 0,
    .has_outlines = g_settings_get_boolean (settings, "outlines"),
    .is_fragment = !g_settings_get_boolean (settings, "whole-document"),
    .resolution = g_settings_get_double (settings, "resolution"),
  };
}

static void
on_changed (NwExportOptions *self)
{
  NwFigureOptions options = nw_export_options_get (self);
  const gboolean is_slides = options.view == NW_VIEW_SLIDES;
  /* A program's own steps always have their labels, and never a state. */
  const gboolean is_in_steps = self->is_program && options.view != NW_VIEW_TIMELINE;

  gtk_widget_set_visible (self->formats, !is_slides);
  gtk_widget_set_visible (self->custom_width_row,
                          g_settings_get_enum (self->settings, "width") == WIDTH_CUSTOM);
  gtk_widget_set_visible (self->unfold_row, self->has_folds[options.view]);
  gtk_widget_set_visible (self->labels_row, !is_in_steps);
  gtk_widget_set_visible (self->states_row, self->has_states && !is_in_steps);
  gtk_widget_set_visible (self->highlights_row, !is_slides);
  gtk_widget_set_visible (self->wrap_row, !is_slides);
  gtk_widget_set_visible (self->outlines_row, options.format == NW_FORMAT_SVG);
  gtk_widget_set_visible (self->document_row, options.format == NW_FORMAT_TIKZ);
  gtk_widget_set_visible (self->resolution_row, options.format == NW_FORMAT_PNG);
  gtk_widget_set_visible (self->word_group, nw_view_has_rows (options.view) || is_slides);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_choice_changed (NwExportOptions *self, GParamSpec *pspec, AdwComboRow *row)
{
  g_settings_set_enum (self->settings, row == self->width_row ? "width" : "typeface",
                       (int) adw_combo_row_get_selected (row));
}

static void
bind_choice (NwExportOptions *self, AdwComboRow *row, const char *key)
{
  adw_combo_row_set_selected (row, (guint) g_settings_get_enum (self->settings, key));
  g_signal_connect_swapped (row, "notify::selected", G_CALLBACK (on_choice_changed), self);
}

/* One end of the range pushes the other along. */
static void
on_range_changed (NwExportOptions *self, GtkAdjustment *moved)
{
  if (gtk_adjustment_get_value (self->first) > gtk_adjustment_get_value (self->last))
    gtk_adjustment_set_value (moved == self->first ? self->last : self->first,
                              gtk_adjustment_get_value (moved));
  else
    on_changed (self);
}

void
nw_export_options_set_sources (NwExportOptions *self, const NwFigureSources *sources, NwView view)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  guint length = sources->run != NULL ? nw_word_get_length (sources->run->word) : 0;
  guint n_views = 0;
  guint selected = 0;

  for (NwView candidate = 0; candidate < NW_N_VIEWS; candidate++)
    {
      NwSubject subject = nw_figure_sources_get_subject (sources, candidate);

      if (!nw_subject_has_view (&subject, candidate))
        continue;

      if (candidate == view)
        selected = n_views;
      self->has_folds[candidate] = nw_subject_has_folds (&subject, candidate);
      self->views[n_views++] = candidate;
      gtk_string_list_append (titles, _ (view_titles[candidate]));
    }

  gtk_adjustment_set_upper (self->first, MAX (length, 1) - 1);
  gtk_adjustment_set_upper (self->last, MAX (length, 1) - 1);
  gtk_adjustment_set_value (self->last, MAX (length, 1) - 1);
  self->has_states = length > 0 && sources->run->system != NULL;
  self->is_program = length > 0 && sources->run->program != NULL;
  adw_combo_row_set_model (self->view_row, G_LIST_MODEL (titles));
  adw_combo_row_set_selected (self->view_row, selected);
  on_changed (self);
}

static void
nw_export_options_dispose (GObject *object)
{
  NwExportOptions *self = NW_EXPORT_OPTIONS (object);

  if (self->settings != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->settings, self);
      g_signal_handlers_disconnect_by_data (self->view_row, self);
      g_signal_handlers_disconnect_by_data (self->typeface_row, self);
      g_signal_handlers_disconnect_by_data (self->width_row, self);
    }
  g_clear_object (&self->settings);

  G_OBJECT_CLASS (nw_export_options_parent_class)->dispose (object);
}

static void
nw_export_options_class_init (NwExportOptionsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_export_options_dispose;
  changed_signal = g_signal_new ("changed", NW_TYPE_EXPORT_OPTIONS, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/org/nestwork/Nestwork/export/nw-export-options.ui");
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, view_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, formats);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, typeface_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, width_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, custom_width_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, unfold_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, unfold);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, outlines_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, document_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, highlights_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, wrap_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, resolution_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, word_group);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, labels_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, states_row);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, first);
  gtk_widget_class_bind_template_child (widget_class, NwExportOptions, last);
  for (guint i = 0; i < G_N_ELEMENTS (bindings); i++)
    gtk_widget_class_bind_template_child_full (widget_class, bindings[i].key, FALSE, 0);
  gtk_widget_class_bind_template_callback (widget_class, on_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_range_changed);
}

static void
nw_export_options_init (NwExportOptions *self)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GAction) format_action = NULL;

  self->settings = nw_settings_new (NW_APP_ID ".Export");
  gtk_widget_init_template (GTK_WIDGET (self));

  for (guint i = 0; i < G_N_ELEMENTS (bindings); i++)
    g_settings_bind (
        self->settings, bindings[i].key,
        gtk_widget_get_template_child (GTK_WIDGET (self), NW_TYPE_EXPORT_OPTIONS, bindings[i].key),
        bindings[i].property, G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_NO_SENSITIVITY);
  bind_choice (self, self->typeface_row, "typeface");
  bind_choice (self, self->width_row, "width");
  g_signal_connect_swapped (self->settings, "changed", G_CALLBACK (on_changed), self);

  format_action = g_settings_create_action (self->settings, "format");
  g_action_map_add_action (G_ACTION_MAP (actions), format_action);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "options", G_ACTION_GROUP (actions));
}
