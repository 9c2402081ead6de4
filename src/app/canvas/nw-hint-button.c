#include "app/canvas/nw-hint-button.h"

#include <glib/gi18n.h>

#include "app/common/nw-list-box.h"
#include "model/nw-observe.h"

#define MAX_ROWS 100U

struct _NwHintButton
{
  AdwBin parent_instance;

  GtkLabel *first;
  GtkLabel *rest;
  GtkPopover *popover;
  GtkListBox *list;

  NwHints *hints;
  NwCanvas *canvas;
};

G_DEFINE_FINAL_TYPE (NwHintButton, nw_hint_button, ADW_TYPE_BIN)

static const char *
get_advice (NwHintKind kind)
{
  switch (kind)
    {
    case NW_HINT_NO_INITIAL:
      return _ ("Right-click a state and choose Initial");
    case NW_HINT_NO_FINAL:
      return _ ("Right-click a state and choose Final");
    case NW_HINT_NEVER_PUSHED:
      return _ ("Check the spelling of the symbol");
    default:
      return _ ("This is exact, for runs of any length");
    }
}

static void
fill_list (NwHintButton *self)
{
  guint n_hints = 0;
  const NwHint *hints = nw_hints_get_all (self->hints, &n_hints);

  nw_list_box_clear (self->list);

  for (guint i = 0; i < MIN (n_hints, MAX_ROWS); i++)
    {
      g_autofree char *text = nw_hints_describe (self->hints, &hints[i]);
      g_autofree char *title = g_markup_escape_text (text, -1);

      gtk_list_box_append (self->list,
                           g_object_new (ADW_TYPE_ACTION_ROW, "title", title, "subtitle",
                                         get_advice (hints[i].kind), "activatable", TRUE, NULL));
    }
}

static void
on_row_activated (NwHintButton *self, GtkListBoxRow *row)
{
  guint n_hints = 0;
  const NwHint *hints = nw_hints_get_all (self->hints, &n_hints);
  const NwTag subject = hints[gtk_list_box_row_get_index (row)].subject;

  gtk_popover_popdown (self->popover);
  nw_canvas_go_to (self->canvas, subject.kind != NW_TAG_NONE ? subject : NW_TAG (NW_TAG_STATE, 0));
  gtk_widget_grab_focus (GTK_WIDGET (self->canvas));
}

static void
update (NwHintButton *self)
{
  guint n_hints = 0;
  const NwHint *hints = nw_hints_get_all (self->hints, &n_hints);
  g_autofree char *first = n_hints > 0 ? nw_hints_describe (self->hints, &hints[0]) : NULL;
  g_autofree char *rest = n_hints > 1 ? g_strdup_printf ("+%u", n_hints - 1) : NULL;

  gtk_popover_popdown (self->popover);
  gtk_label_set_text (self->first, first != NULL ? first : "");
  gtk_label_set_text (self->rest, rest != NULL ? rest : "");
  gtk_widget_set_visible (GTK_WIDGET (self->rest), n_hints > 1);
  gtk_widget_set_visible (GTK_WIDGET (self), n_hints > 0);
}

static void
nw_hint_button_finalize (GObject *object)
{
  NwHintButton *self = NW_HINT_BUTTON (object);

  g_clear_object (&self->hints);
  g_clear_object (&self->canvas);

  G_OBJECT_CLASS (nw_hint_button_parent_class)->finalize (object);
}

static void
nw_hint_button_class_init (NwHintButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = nw_hint_button_finalize;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/canvas/nw-hint-button.ui");
  gtk_widget_class_bind_template_child (widget_class, NwHintButton, first);
  gtk_widget_class_bind_template_child (widget_class, NwHintButton, rest);
  gtk_widget_class_bind_template_child (widget_class, NwHintButton, popover);
  gtk_widget_class_bind_template_child (widget_class, NwHintButton, list);
  gtk_widget_class_bind_template_callback (widget_class, fill_list);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
nw_hint_button_init (NwHintButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
nw_hint_button_new (NwHints *hints, NwCanvas *canvas)
{
  NwHintButton *self = g_object_new (NW_TYPE_HINT_BUTTON, NULL);

  self->hints = g_object_ref (hints);
  self->canvas = g_object_ref (canvas);
  nw_observe (hints, "changed", update, self);
  update (self);

  return GTK_WIDGET (self);
}
