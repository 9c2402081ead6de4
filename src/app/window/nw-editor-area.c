#include "app/window/nw-editor-area.h"

#include <glib/gi18n.h>

#include "app/canvas/nw-run-diagram.h"
#include "app/common/nw-resources.h"
#include "app/debugger/nw-scheme-page.h"
#include "app/editors/nw-declaration-editor.h"
#include "app/source/nw-source-page.h"
#include "app/window/nw-banner.h"
#include "app/window/nw-note.h"
#include "model/nw-observe.h"

#define MIN_EDITOR_WIDTH 460
#define MIN_DIAGRAM_WIDTH 280
#define MIN_DIAGRAM_HEIGHT 120

struct _NwEditorArea
{
  AdwBin parent_instance;

  NwDocument *document;
  NwSelection *selection;
  NwTrace *trace;
  const char *system_name;
  gboolean prefers_diagram; /* to the form, for a check; it is what the user last chose */
  gboolean is_at_program;   /* whether the source is shown for a program's sake, not by choice */
  gboolean is_updating;

  NwBanner *banner;
  GtkLabel *note;
  GtkStack *stack;
  GtkWidget *empty;
  GtkWidget *form;
  NwRunDiagram *word_diagram; /* beside the form of a word */
  GtkWidget *diagram;
  GtkWidget *scheme;
  GtkWidget *source;
};

G_DEFINE_FINAL_TYPE (NwEditorArea, nw_editor_area, ADW_TYPE_BIN)

static GParamSpec *editing_system_property;

static gboolean
is_showing (NwEditorArea *self, GtkWidget *page)
{
  return gtk_stack_get_visible_child (self->stack) == page;
}

/* NULL if it has no form. */
static const char *
get_form_title (const NwDeclaration *declaration)
{
  switch (nw_declaration_get_content (declaration))
    {
    case NW_CONTENT_SYSTEM:
    case NW_CONTENT_PROGRAM:
      return NULL;
    case NW_CONTENT_WORD:
      return C_ ("view", "Word");
    case NW_CONTENT_FORMULA:
      return C_ ("view", "Formula");
    case NW_CONTENT_CHECK:
      return C_ ("view", "Check");
    }

  g_assert_not_reached ();
}

static gboolean
has_form (NwEditorArea *self)
{
  const NwDeclaration *declaration = nw_selection_get_declaration (self->selection);

  return declaration != NULL && get_form_title (declaration) != NULL;
}

/* A program is edited in the source, and a check's run of one is followed there. */
static gboolean
needs_source (NwEditorArea *self)
{
  const NwDeclaration *declaration = nw_selection_get_declaration (self->selection);
  const NwRun *run = nw_trace_get_run (self->trace);

  return declaration != NULL &&
         (declaration->program != NULL ||
          (run != NULL && run->program != NULL && run->name == declaration->name));
}

static GtkWidget *
choose_design (NwEditorArea *self)
{
  if (!has_form (self) && needs_source (self))
    return self->source;
  if (self->system_name != NULL && (self->prefers_diagram || !has_form (self)))
    return self->diagram;

  return has_form (self) ? self->form : self->empty;
}

/* The source lists its own faults. */
static void
update_banner (NwEditorArea *self)
{
  const NwDiagnostic *error = nw_document_get_error (self->document);
  g_autofree char *message = NULL;

  if (error == NULL || is_showing (self, self->source))
    {
      nw_banner_hide (self->banner);
      return;
    }

  message = g_strdup_printf (_ ("Editing is paused by an error in line %u of the source: %s"),
                             error->line, error->message);
  nw_banner_show (self->banner, message, _ ("Show _Error"), "area.show-error");
}

static void
update_note (NwEditorArea *self)
{
  const NwDeclaration *declaration = nw_selection_get_declaration (self->selection);
  g_autofree char *note = NULL;

  if (declaration != NULL && !is_showing (self, self->source))
    note = nw_note_find (nw_document_get_spec (self->document), declaration);

  gtk_label_set_text (self->note, note != NULL ? note : "");
  gtk_widget_set_visible (GTK_WIDGET (self->note), note != NULL);
}

static void
offer (NwEditorArea *self, GtkWidget *page, gboolean is_offered)
{
  gtk_stack_page_set_visible (gtk_stack_get_page (self->stack, page), is_offered);
}

/* The source shows whatever is selected, and an imported scheme whatever has a system. */
static gboolean
keeps_page (NwEditorArea *self)
{
  return is_showing (self, self->source) ||
         (is_showing (self, self->scheme) && (self->system_name != NULL || !has_form (self)));
}

static void
update_pages (NwEditorArea *self)
{
  const NwDeclaration *declaration = nw_selection_get_declaration (self->selection);
  const char *system_name = NULL;
  GtkWidget *page;

  if (declaration != NULL && declaration->system != NULL)
    system_name = declaration->name;
  else if (declaration != NULL && declaration->check.query != NULL &&
           declaration->check.query->system != NULL)
    system_name = declaration->check.system_name;

  if (system_name != self->system_name)
    nw_diagram_editor_set_system (NW_DIAGRAM_EDITOR (self->diagram), system_name);
  nw_diagram_editor_set_for_a_check (NW_DIAGRAM_EDITOR (self->diagram), has_form (self));
  self->system_name = system_name;

  if (declaration != NULL && has_form (self))
    gtk_stack_page_set_title (gtk_stack_get_page (self->stack, self->form),
                              get_form_title (declaration));

  self->is_updating = TRUE;
  page = keeps_page (self) ? gtk_stack_get_visible_child (self->stack) : choose_design (self);
  offer (self, page, TRUE);
  gtk_stack_set_visible_child (self->stack, page);
  nw_run_diagram_set_wanted (self->word_diagram, declaration != NULL && declaration->word != NULL);
  offer (self, self->empty, declaration == NULL);
  offer (self, self->form, has_form (self));
  offer (self, self->diagram, system_name != NULL);
  self->is_updating = FALSE;

  update_note (self);
  g_object_notify_by_pspec (G_OBJECT (self), editing_system_property);
}

/* An imported scheme opens on the text that its author wrote. */
static void
on_scheme_changed (NwEditorArea *self)
{
  const gboolean has_scheme = nw_document_get_scheme (self->document) != NULL;

  offer (self, self->scheme, has_scheme);
  if (has_scheme)
    gtk_stack_set_visible_child (self->stack, self->scheme);
  update_pages (self);
}

static void
follow_program (NwEditorArea *self)
{
  if (needs_source (self) && !is_showing (self, self->source))
    {
      gtk_stack_set_visible_child (self->stack, self->source);
      self->is_at_program = TRUE;
    }
}

static void
on_selection_changed (NwEditorArea *self)
{
  const gboolean was_in_source = is_showing (self, self->source);
  GtkWidget *focus = gtk_widget_get_root (self->source) != NULL
                         ? gtk_root_get_focus (gtk_widget_get_root (self->source))
                         : NULL;
  const gboolean is_typing = focus != NULL && gtk_widget_is_ancestor (focus, self->source);

  update_pages (self);
  if (self->is_at_program && !needs_source (self) && !is_typing)
    gtk_stack_set_visible_child (self->stack, choose_design (self));
  self->is_at_program |= !was_in_source && is_showing (self, self->source);
  follow_program (self);

  /* What was last edited would vie with the lighting of a check's run. */
  if (has_form (self))
    nw_diagram_editor_unselect (NW_DIAGRAM_EDITOR (self->diagram));
}

static void
on_page_changed (NwEditorArea *self)
{
  if (self->document == NULL)
    return;

  self->is_at_program &= is_showing (self, self->source);
  if (!self->is_updating && has_form (self) && self->system_name != NULL &&
      !is_showing (self, self->source))
    self->prefers_diagram = is_showing (self, self->diagram);

  update_banner (self);
  update_note (self);
  g_object_notify_by_pspec (G_OBJECT (self), editing_system_property);
}

static void
on_show_error (GtkWidget *widget, const char *action, GVariant *parameter)
{
  NwEditorArea *self = NW_EDITOR_AREA (widget);
  const NwDiagnostic *error = nw_document_get_error (self->document);

  nw_editor_area_show_source (self);
  if (error != NULL)
    nw_source_page_go_to (NW_SOURCE_PAGE (self->source), error->span);
}

static gboolean
nw_editor_area_grab_focus (GtkWidget *widget)
{
  GtkWidget *page = gtk_stack_get_visible_child (NW_EDITOR_AREA (widget)->stack);

  if (page == NW_EDITOR_AREA (widget)->form)
    page = gtk_widget_get_first_child (page);

  return gtk_widget_grab_focus (page) || gtk_widget_child_focus (page, GTK_DIR_TAB_FORWARD);
}

static void
nw_editor_area_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  NwEditorArea *self = NW_EDITOR_AREA (object);

  g_value_set_boolean (value, is_showing (self, self->diagram) && !has_form (self));
}

static void
nw_editor_area_dispose (GObject *object)
{
  NwEditorArea *self = NW_EDITOR_AREA (object);

  g_clear_object (&self->document);
  g_clear_object (&self->selection);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_editor_area_parent_class)->dispose (object);
}

static void
nw_editor_area_class_init (NwEditorAreaClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  object_class->get_property = nw_editor_area_get_property;
  object_class->dispose = nw_editor_area_dispose;
  widget_class->grab_focus = nw_editor_area_grab_focus;

  editing_system_property = g_param_spec_boolean ("editing-system", NULL, NULL, FALSE,
                                                  G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_property (object_class, 1, editing_system_property);

  g_type_ensure (NW_TYPE_BANNER);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               NW_RESOURCE_PATH "/window/nw-editor-area.ui");
  gtk_widget_class_bind_template_child (widget_class, NwEditorArea, banner);
  gtk_widget_class_bind_template_child (widget_class, NwEditorArea, note);
  gtk_widget_class_bind_template_child (widget_class, NwEditorArea, stack);
  gtk_widget_class_bind_template_child (widget_class, NwEditorArea, empty);
  gtk_widget_class_bind_template_callback (widget_class, on_page_changed);
  gtk_widget_class_install_action (widget_class, "area.show-error", NULL, on_show_error);
}

static void
nw_editor_area_init (NwEditorArea *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *form)
{
  return gtk_widget_get_request_mode (gtk_widget_get_first_child (form));
}

static void
measure_editor (GtkWidget *form, GtkOrientation orientation, int for_size, int *minimum,
                int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure (gtk_widget_get_first_child (form), orientation, for_size, minimum, natural,
                      NULL, NULL);
}

/* The diagram has up to half the width, and gives way where there is no room for both. */
static void
place_beside (GtkWidget *form, int width, int height, int baseline)
{
  GtkWidget *diagram = gtk_widget_get_last_child (form);
  const int share = MIN (width / 2, width - MIN_EDITOR_WIDTH);
  const gboolean is_shown = gtk_widget_get_visible (diagram) && share >= MIN_DIAGRAM_WIDTH &&
                            height >= MIN_DIAGRAM_HEIGHT;

  gtk_widget_set_child_visible (diagram, is_shown);
  gtk_widget_allocate (gtk_widget_get_first_child (form), is_shown ? width - share : width, height,
                       -1, NULL);
  if (is_shown)
    gtk_widget_size_allocate (diagram, &(GtkAllocation){ width - share, 0, share, height }, -1);
}

static GtkWidget *
put_beside (GtkWidget *editor, GtkWidget *diagram)
{
  GtkWidget *form = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  gtk_box_append (GTK_BOX (form), editor);
  gtk_box_append (GTK_BOX (form), diagram);
  gtk_widget_set_layout_manager (
      form, gtk_custom_layout_new (get_request_mode, measure_editor, place_beside));

  return form;
}

NwEditorArea *
nw_editor_area_new (NwDocument *document, NwSelection *selection, NwCheckRunner *runner,
                    NwTrace *trace)
{
  NwEditorArea *self = g_object_new (NW_TYPE_EDITOR_AREA, NULL);

  self->word_diagram = nw_run_diagram_new (trace, document);
  self->form = put_beside (nw_declaration_editor_new (document, selection, runner, trace),
                           GTK_WIDGET (self->word_diagram));
  self->diagram = nw_diagram_editor_new (document, trace);
  self->scheme = nw_scheme_page_new (trace, document);
  self->source = nw_source_page_new (document, selection, trace);
  gtk_stack_add_titled (self->stack, self->scheme, "scheme", C_ ("view", "Scheme"));
  gtk_stack_add_named (self->stack, self->form, "form");
  gtk_stack_add_titled (self->stack, self->diagram, "diagram", C_ ("view", "Diagram"));
  gtk_stack_add_titled (self->stack, self->source, "source", C_ ("view", "Source"));

  self->document = g_object_ref (document);
  self->selection = g_object_ref (selection);
  self->trace = g_object_ref (trace);
  nw_observe (trace, "run-changed", follow_program, self);
  nw_observe (document, "spec-changed", update_pages, self);
  nw_observe (document, "parsed", update_banner, self);
  nw_observe (document, "scheme-changed", on_scheme_changed, self);
  nw_observe (selection, "changed", on_selection_changed, self);
  on_scheme_changed (self);

  return self;
}

GtkStack *
nw_editor_area_get_stack (NwEditorArea *self)
{
  return self->stack;
}

NwDiagramEditor *
nw_editor_area_get_diagram (NwEditorArea *self)
{
  return NW_DIAGRAM_EDITOR (self->diagram);
}

int
nw_editor_area_get_needed_height (NwEditorArea *self, int width)
{
  int least_width;
  int height;

  if (!is_showing (self, self->form))
    return G_MAXINT;

  gtk_widget_measure (GTK_WIDGET (self), GTK_ORIENTATION_HORIZONTAL, -1, &least_width, NULL, NULL,
                      NULL);
  gtk_widget_measure (GTK_WIDGET (self), GTK_ORIENTATION_VERTICAL, MAX (width, least_width), NULL,
                      &height, NULL, NULL);

  return height;
}

const char *
nw_editor_area_get_system_name (NwEditorArea *self)
{
  return self->system_name;
}

void
nw_editor_area_show_design (NwEditorArea *self)
{
  if (!is_showing (self, self->source) && has_form (self))
    self->prefers_diagram = is_showing (self, self->form) && self->system_name != NULL;

  gtk_stack_set_visible_child (self->stack, choose_design (self));
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

void
nw_editor_area_show_source (NwEditorArea *self)
{
  self->is_at_program = FALSE;
  gtk_stack_set_visible_child (self->stack, self->source);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

void
nw_editor_area_find (NwEditorArea *self)
{
  if (is_showing (self, self->diagram))
    {
      nw_diagram_editor_find (NW_DIAGRAM_EDITOR (self->diagram));
      return;
    }

  gtk_stack_set_visible_child (self->stack, self->source);
  nw_source_page_find (NW_SOURCE_PAGE (self->source));
}
