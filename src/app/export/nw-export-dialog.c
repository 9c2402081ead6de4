#include "config.h"

#include "app/export/nw-export-dialog.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "app/debugger/nw-trace-annotations.h"
#include "app/export/nw-export-options.h"
#include "app/export/nw-export-prompts.h"
#include "app/scene/nw-zoom-controls.h"

#define MIN_PREVIEW_ZOOM 0.55
#define MAX_PREVIEW_ZOOM 1.5

struct _NwExportDialog
{
  AdwWindow parent_instance;

  NwFigureSources sources;
  const char *system_name;
  GFile *folder;

  GCancellable *drawing; /* NULL once the preview is up to date */
  GCancellable *writing; /* NULL unless a figure is being saved or copied */
  guint update_id;
  gboolean has_figure;
  gboolean fits_format;

  AdwToastOverlay *toasts;
  NwExportOptions *options;
  GtkStack *pages;
  NwSceneView *preview;
  GtkWidget *zoom_controls;
  AdwStatusPage *failure;
  GtkLabel *status;
  GtkSpinner *spinner;
  GtkWidget *save_button;
};

G_DEFINE_FINAL_TYPE (NwExportDialog, nw_export_dialog, ADW_TYPE_WINDOW)

static void
update_actions (NwExportDialog *self)
{
  gboolean is_ready = self->has_figure && self->writing == NULL;
  gboolean is_one_page = nw_export_options_get (self->options).view != NW_VIEW_SLIDES;

  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.save", is_ready && self->fits_format);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.copy-image", is_ready && is_one_page);
  gtk_widget_action_set_enabled (GTK_WIDGET (self), "export.copy-tikz", is_ready && is_one_page);
  gtk_widget_set_sensitive (self->zoom_controls, self->has_figure);
  gtk_spinner_set_spinning (self->spinner, self->drawing != NULL || self->writing != NULL);
}

static char *
describe_size (const NwFigure *figure, const NwFigureOptions *options)
{
  NwPoint inches = nw_export_measure (figure);

  if (options->format == NW_FORMAT_PNG)
    return g_strdup_printf (_ ("%.0f × %.0f pixels"), ceil (inches.x * options->resolution),
                            ceil (inches.y * options->resolution));

  return g_strdup_printf (_ ("%.0f × %.0f mm"), inches.x * 25.4, inches.y * 25.4);
}

/* Its size, and what the user should know before saving it. */
static char *
describe_figure (const NwFigure *figure, const NwFigureOptions *options)
{
  g_autofree char *size = describe_size (figure, options);
  GString *text = g_string_new (NULL);

  if (options->view == NW_VIEW_SLIDES)
    /* Translators: %s is a size, such as "160 × 90 mm". */
    g_string_printf (
        text, ngettext ("%u slide of %s", "%u slides of %s; the last is shown", figure->pages->len),
        figure->pages->len, size);
  else
    g_string_assign (text, size);

  for (guint i = 0; i < figure->warnings->len; i++)
    g_string_append_printf (text, " · %s", (const char *) figure->warnings->pdata[i]);

  return g_string_free (text, FALSE);
}

static void
show_figure (NwExportDialog *self, const NwFigure *figure)
{
  NwFigureOptions options = nw_export_options_get (self->options);
  g_autofree char *description = describe_figure (figure, &options);
  const char *style = figure->warnings->len > 0 ? "warning" : "dim-label";
  g_autoptr (GError) error = NULL;

  self->fits_format = nw_export_check (figure, &options, &error);
  gtk_label_set_text (self->status, self->fits_format ? description : error->message);
  gtk_widget_set_css_classes (GTK_WIDGET (self->status),
                              (const char *[]){ self->fits_format ? style : "error", NULL });

  nw_scene_view_set_palette (self->preview, nw_export_get_palette (&options));
  nw_scene_view_set_scene (self->preview, figure->pages->pdata[figure->pages->len - 1]);
  nw_scene_view_fit (self->preview, MIN_PREVIEW_ZOOM, MAX_PREVIEW_ZOOM);
}

static void
on_drawn (gpointer owner, gpointer result, const GError *error)
{
  NwExportDialog *self = owner;
  g_autoptr (NwFigure) figure = result;

  self->has_figure = figure != NULL;
  if (figure != NULL)
    show_figure (self, figure);
  else
    {
      g_autofree char *markup = g_markup_escape_text (error->message, -1);

      adw_status_page_set_description (self->failure, markup);
      gtk_label_set_text (self->status, "");
    }

  gtk_stack_set_visible_child_name (self->pages, figure != NULL ? "figure" : "failure");
  update_actions (self);
}

static void
draw_preview (gpointer user_data)
{
  static const NwJobClass drawing = { nw_figure_request_draw, nw_figure_request_free,
                                      (GDestroyNotify) nw_figure_free, on_drawn };
  NwExportDialog *self = user_data;
  NwFigureOptions options = nw_export_options_get (self->options);

  self->update_id = 0;
  nw_job_start (&self->drawing, &drawing, nw_figure_request_new (&self->sources, &options, NULL),
                self);
  update_actions (self);
}

static void
on_options_changed (NwExportDialog *self)
{
  nw_cancellable_end (&self->drawing);
  if (self->update_id == 0)
    self->update_id = g_idle_add_once (draw_preview, self);
}

static void
start_writing (NwExportDialog *self, const NwJobClass *class, const NwFigureOptions *options,
               GFile *file)
{
  nw_job_start (&self->writing, class, nw_figure_request_new (&self->sources, options, file), self);
  update_actions (self);
}

/* Whether the job went well; if not, tells why. */
static gboolean
finish_writing (NwExportDialog *self, const GError *error)
{
  update_actions (self);
  if (error != NULL)
    nw_export_tell_failure (GTK_WINDOW (self), error);

  return error == NULL;
}

static void
on_saved (gpointer self, gpointer result, const GError *error)
{
  g_autoptr (GFile) file = result;

  if (!finish_writing (self, error))
    return;

  nw_export_tell_saved (gtk_window_get_transient_for (self), file);
  gtk_window_destroy (self);
}

static void
on_file_chosen (GtkWindow *window, GFile *file, gpointer user_data)
{
  static const NwJobClass saving = { nw_figure_request_save, nw_figure_request_free, g_object_unref,
                                     on_saved };
  NwExportDialog *self = NW_EXPORT_DIALOG (window);
  g_autofree char *name = NULL;
  NwFigureOptions options;

  if (file == NULL || !gtk_widget_get_visible (GTK_WIDGET (window)))
    return;

  /* An extension that the user types overrules the format that was chosen. */
  options = nw_export_options_get (self->options);
  name = g_file_get_basename (file);
  nw_format_from_path (name, &options.format, NULL);
  start_writing (self, &saving, &options, file);
}

static char *
suggest_stem (NwExportDialog *self, NwView view)
{
  const char *name = view == NW_VIEW_SYSTEM ? self->system_name : self->sources.run->name;

  if (name == NULL)
    return g_strdup (nw_view_get_keyword (view));
  if (view == NW_VIEW_SYSTEM || view == NW_VIEW_WORD)
    return g_strdup (name);

  return g_strconcat (name, "-", nw_view_get_keyword (view), NULL);
}

static void
save_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwExportDialog *self = NW_EXPORT_DIALOG (widget);
  NwFigureOptions options = nw_export_options_get (self->options);
  g_autofree char *stem = suggest_stem (self, options.view);

  nw_export_choose_file (GTK_WINDOW (self), _ ("Export Figure"), stem, options.format, self->folder,
                         on_file_chosen, NULL);
}

static void
on_image_encoded (gpointer owner, gpointer result, const GError *error)
{
  NwExportDialog *self = owner;
  g_autoptr (GBytes) image = result;
  g_autoptr (GdkContentProvider) content = NULL;

  if (!finish_writing (self, error))
    return;

  content = gdk_content_provider_new_for_bytes (nw_format_get_mime_type (NW_FORMAT_PNG), image);
  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), content);
  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (_ ("Image copied")));
}

static void
on_tikz_encoded (gpointer owner, gpointer result, const GError *error)
{
  NwExportDialog *self = owner;
  g_autoptr (GBytes) tikz = result;
  g_autofree char *text = NULL;

  if (!finish_writing (self, error))
    return;

  text = g_strndup (g_bytes_get_data (tikz, NULL), g_bytes_get_size (tikz));
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  adw_toast_overlay_add_toast (self->toasts, adw_toast_new (_ ("TikZ source copied")));
}

static void
copy_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  static const NwJobClass copying_image = { nw_figure_request_encode, nw_figure_request_free,
                                            (GDestroyNotify) g_bytes_unref, on_image_encoded };
  static const NwJobClass copying_tikz = { nw_figure_request_encode, nw_figure_request_free,
                                           (GDestroyNotify) g_bytes_unref, on_tikz_encoded };
  NwExportDialog *self = NW_EXPORT_DIALOG (widget);
  NwFigureOptions options = nw_export_options_get (self->options);
  gboolean is_image = g_str_equal (name, "export.copy-image");

  /* The choice of a whole document counts only while it can be seen. */
  options.is_fragment |= options.format != NW_FORMAT_TIKZ;
  options.format = is_image ? NW_FORMAT_PNG : NW_FORMAT_TIKZ;
  start_writing (self, is_image ? &copying_image : &copying_tikz, &options, NULL);
}

/* A file chooser may keep the dialog alive after its window is destroyed. */
static void
nw_export_dialog_unrealize (GtkWidget *widget)
{
  NwExportDialog *self = NW_EXPORT_DIALOG (widget);

  g_signal_handlers_disconnect_by_data (self->options, self);
  g_clear_handle_id (&self->update_id, g_source_remove);
  nw_cancellable_end (&self->drawing);
  nw_cancellable_end (&self->writing);

  GTK_WIDGET_CLASS (nw_export_dialog_parent_class)->unrealize (widget);
}

static void
nw_export_dialog_finalize (GObject *object)
{
  NwExportDialog *self = NW_EXPORT_DIALOG (object);

  nw_figure_sources_clear (&self->sources);
  g_clear_object (&self->folder);

  G_OBJECT_CLASS (nw_export_dialog_parent_class)->finalize (object);
}

static void
nw_export_dialog_class_init (NwExportDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_export_dialog_finalize;
  widget_class->unrealize = nw_export_dialog_unrealize;

  gtk_widget_class_install_action (widget_class, "export.save", NULL, save_action);
  gtk_widget_class_install_action (widget_class, "export.copy-image", NULL, copy_action);
  gtk_widget_class_install_action (widget_class, "export.copy-tikz", NULL, copy_action);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_c, GDK_CONTROL_MASK,
                                       "export.copy-image", NULL);

  g_type_ensure (NW_TYPE_EXPORT_OPTIONS);
  g_type_ensure (NW_TYPE_SCENE_VIEW);
  g_type_ensure (NW_TYPE_ZOOM_CONTROLS);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/export/nw-export-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, toasts);
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, options);
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, pages);
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, preview);
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, zoom_controls);
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, failure);
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, status);
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, NwExportDialog, save_button);
  gtk_widget_class_bind_template_callback (widget_class, on_options_changed);
}

static void
nw_export_dialog_init (NwExportDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  nw_scene_view_set_palette (self->preview, NW_PALETTE_PRINT);

  /* Until a preview says otherwise, so that the default button can take the focus. */
  self->has_figure = TRUE;
  self->fits_format = TRUE;
}

void
nw_export_dialog_show (GtkWindow *parent, NwTrace *trace, const NwSystem *system,
                       const char *system_name, NwView view, GArray *tree_folds, GFile *folder)
{
  const NwRun *run = nw_trace_get_run (trace);
  g_autoptr (NwAnnotations) annotations = run != NULL ? nw_trace_make_annotations (trace) : NULL;
  g_autoptr (GArray) word_folds = g_array_new (FALSE, FALSE, sizeof (NwRange));
  guint n_folds = 0;
  const NwRange *folds = nw_trace_get_folds (trace, &n_folds);
  NwExportDialog *self;

  g_array_append_vals (word_folds, folds, n_folds);
  if (system == NULL && run != NULL && run->program == NULL)
    {
      system = run->system;
      system_name = run->system_name;
    }

  if (!nw_subject_has_view (&(NwSubject){ .system = system }, NW_VIEW_SYSTEM) &&
      !nw_subject_has_view (&(NwSubject){ .word = nw_trace_get_word (trace) }, NW_VIEW_WORD))
    {
      gtk_widget_activate_action (GTK_WIDGET (parent), "win.toast", "s",
                                  _ ("Select a system, a word or a check’s result to export"));
      return;
    }

  self = g_object_new (NW_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  self->system_name = g_intern_string (system_name);
  g_set_object (&self->folder, folder);
  nw_figure_sources_init (
      &self->sources, &(NwFigureSources){ system, run, annotations, word_folds, tree_folds, view });
  nw_export_options_set_sources (self->options, &self->sources, view);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (self->save_button);
}
