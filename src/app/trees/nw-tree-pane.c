#include "config.h"

#include "app/trees/nw-tree-pane.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "app/scene/nw-zoom-controls.h"
#include "app/trees/nw-game-view.h"
#include "app/trees/nw-tree-details.h"
#include "model/nw-observe.h"

/* A tree of up to so many nodes, as all in the paper are, opens whole. A larger one opens with few,
 * since a wide top would spread its first levels out of sight. */
#define MAX_WHOLE_NODES 160
#define FIRST_NODES 24

#define NW_TYPE_TREE_PANE (nw_tree_pane_get_type ())
G_DECLARE_FINAL_TYPE (NwTreePane, nw_tree_pane, NW, TREE_PANE, AdwBin)

struct _NwTreePane
{
  AdwBin parent_instance;

  NwTreeKind kind;
  NwTrace *trace;
  NwWord *word; /* whose tree is on show or under way */
  GCancellable *job;

  GtkStack *pages;
  GtkLabel *notice;
  GtkLabel *summary;
  GtkWidget *play_button;
  GtkToggleButton *details_button;
  GtkWidget *details_pane;
  NwTreeView *tree;
  NwTreeDetails *details;
  NwGameView *game;
};

G_DEFINE_FINAL_TYPE (NwTreePane, nw_tree_pane, ADW_TYPE_BIN)

typedef struct
{
  NwTreeKind kind;
  NwWord *word;
} Request;

static void
free_request (gpointer data)
{
  nw_word_unref (((Request *) data)->word);
  g_free (data);
}

static gpointer
build (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const Request *request = input;
  g_autoptr (NwTreeModel) model =
      nw_tree_model_new (request->kind, request->word, cancellable, error);
  NwTreeOutline *outline;

  if (model == NULL)
    return NULL;

  /* The outline keeps the pictures of its nodes, which are most of the work of drawing it. */
  outline =
      nw_tree_outline_new (model, model->n_nodes <= MAX_WHOLE_NODES ? G_MAXUINT : FIRST_NODES);
  nw_scene_unref (nw_tree_outline_draw (outline, NW_TREE_FOR_SCREEN));

  return outline;
}

static void
update_details_pane (NwTreePane *self)
{
  gtk_widget_set_visible (self->details_pane,
                          gtk_widget_get_visible (GTK_WIDGET (self->details_button)) &&
                              gtk_toggle_button_get_active (self->details_button));
}

static void
take_outline (NwTreePane *self, NwTreeOutline *outline)
{
  nw_game_view_stop (self->game);
  nw_tree_view_take_outline (self->tree, outline);
  gtk_widget_set_visible (GTK_WIDGET (self->details_button), nw_tree_details_reset (self->details));
  update_details_pane (self);
}

static void
show_notice (NwTreePane *self, const char *notice)
{
  take_outline (self, NULL);
  gtk_label_set_text (self->notice, notice);
  gtk_stack_set_visible_child_name (self->pages, "notice");
}

static void
show_tree (gpointer owner, gpointer outline, const GError *error)
{
  NwTreePane *self = owner;
  g_autofree char *notice = NULL;

  if (outline == NULL)
    {
      /* Translators: %s is a clause that says why. */
      notice = g_strdup_printf (_ ("There is no tree to show: %s."), error->message);
      show_notice (self, notice);
      return;
    }

  gtk_label_set_text (self->summary, nw_tree_outline_get_model (outline)->summary);
  gtk_stack_set_visible_child_name (self->pages, "tree");
  take_outline (self, outline);
}

static const NwJobClass building = { build, free_request, (GDestroyNotify) nw_tree_outline_free,
                                     show_tree };

/* While a short word grows step by step, its old tree stays until the new one is there. */
static void
start_building (NwTreePane *self)
{
  const Request request = { self->kind, nw_word_ref (self->word) };

  if (nw_tree_view_get_model (self->tree) == NULL || nw_word_get_length (self->word) > 1000)
    show_notice (self, _ ("Building the tree…"));

  nw_job_start (&self->job, &building, g_memdup2 (&request, sizeof request), self);
}

static void
follow_trace (NwTreePane *self)
{
  const NwWord *word = nw_trace_get_word (self->trace);
  const char *notice = nw_trace_get_notice (self->trace);

  if (word != NULL && word == self->word)
    return;

  nw_cancellable_end (&self->job);
  nw_game_view_stop (self->game);
  g_clear_pointer (&self->word, nw_word_unref);

  if (word == NULL)
    show_notice (self, notice != NULL
                           ? notice
                           : _ ("Select a word, or a check with a witness, to see its tree."));
  else if (nw_word_get_length (word) == 0)
    show_notice (self, _ ("The run has no events yet, and so no tree."));
  else if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    show_notice (self, "");
  else
    {
      self->word = nw_word_ref (word);
      start_building (self);
    }
}

static void
play_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwTreePane *self = NW_TREE_PANE (widget);
  const NwTreeModel *model = nw_tree_view_get_model (self->tree);

  if (model == NULL || model->original != self->word)
    return;

  gtk_stack_set_visible_child_name (self->pages, "game");
  nw_game_view_start (self->game, self->trace, model);
}

static void
show_tree_action (GtkWidget *widget, const char *name, GVariant *parameter)
{
  NwTreePane *self = NW_TREE_PANE (widget);

  nw_trace_unselect (self->trace);
  gtk_stack_set_visible_child_name (self->pages, "tree");
  gtk_widget_grab_focus (GTK_WIDGET (self->tree));
}

static void
nw_tree_pane_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (nw_tree_pane_parent_class)->map (widget);
  follow_trace (NW_TREE_PANE (widget));
}

static void
nw_tree_pane_dispose (GObject *object)
{
  NwTreePane *self = NW_TREE_PANE (object);

  nw_cancellable_end (&self->job);
  g_clear_pointer (&self->word, nw_word_unref);
  g_clear_object (&self->trace);

  G_OBJECT_CLASS (nw_tree_pane_parent_class)->dispose (object);
}

static void
nw_tree_pane_class_init (NwTreePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_tree_pane_dispose;
  widget_class->map = nw_tree_pane_map;

  g_type_ensure (NW_TYPE_GAME_VIEW);
  g_type_ensure (NW_TYPE_TREE_DETAILS);
  g_type_ensure (NW_TYPE_TREE_VIEW);
  g_type_ensure (NW_TYPE_ZOOM_CONTROLS);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/trees/nw-tree-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, pages);
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, notice);
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, summary);
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, play_button);
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, details_button);
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, details_pane);
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, tree);
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, details);
  gtk_widget_class_bind_template_child (widget_class, NwTreePane, game);
  gtk_widget_class_bind_template_callback (widget_class, update_details_pane);

  gtk_widget_class_install_action (widget_class, "tree.play", NULL, play_action);
  gtk_widget_class_install_action (widget_class, "tree.show-tree", NULL, show_tree_action);
}

static void
nw_tree_pane_init (NwTreePane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static GtkWidget *
new_pane (NwTrace *trace, NwTreeKind kind, const char *name)
{
  NwTreePane *self = g_object_new (NW_TYPE_TREE_PANE, NULL);

  self->kind = kind;
  self->trace = g_object_ref (trace);
  gtk_button_set_label (GTK_BUTTON (self->details_button),
                        kind == NW_TREE_STT ? _ ("Graph") : _ ("Encoding"));
  gtk_widget_set_visible (self->play_button, kind == NW_TREE_SPLIT);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->tree), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  -1);

  /* The two sides share the width as their least widths do. A term is narrow, and its graph wide.
   */
  if (kind == NW_TREE_STT)
    gtk_widget_set_size_request (self->details_pane, 300, -1);

  nw_tree_view_attach (self->tree, trace);
  nw_tree_details_attach (self->details, trace, self->tree);
  nw_observe (trace, "run-changed", follow_trace, self);

  return GTK_WIDGET (self);
}

GtkWidget *
nw_split_view_new (NwTrace *trace)
{
  return new_pane (trace, NW_TREE_SPLIT, _ ("Split-Tree of the Word"));
}

GtkWidget *
nw_stt_view_new (NwTrace *trace)
{
  return new_pane (trace, NW_TREE_STT, _ ("Special Tree Term of the Word"));
}

GtkWidget *
nw_nested_tree_view_new (NwTrace *trace)
{
  return new_pane (trace, NW_TREE_NESTED, _ ("Nested Tree of the Word"));
}

GArray *
nw_tree_pane_list_unfolded (GtkWidget *widget)
{
  return NW_IS_TREE_PANE (widget) ? nw_tree_view_list_unfolded (NW_TREE_PANE (widget)->tree) : NULL;
}
