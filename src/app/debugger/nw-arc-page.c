#include "app/debugger/nw-arc-page.h"

#include <glib/gi18n.h>

#include "app/debugger/nw-run-wording.h"
#include "app/debugger/nw-tree-item.h"
#include "decompose/nw-derivation.h"
#include "model/nw-observe.h"

/* A collapse may drop any number of stacks, and each has a phrase. */
#define MAX_PHRASES 50

struct _NwArcPage
{
  GtkBox parent_instance;

  GtkWidget *hint;
  GtkWidget *context_box;
  GtkLabel *context_heading;
  GtkLabel *context;
  GtkWidget *derivation_box;
  GtkLabel *arc_heading;
  GtkLabel *meaning;
  GtkListBox *list;

  GListStore *roots; /* of NwPhrase, and of NULL for those left out */
  NwTrace *trace;
};

G_DEFINE_FINAL_TYPE (NwArcPage, nw_arc_page, GTK_TYPE_BOX)

static NwProduction
expand (NwArcPage *self, const NwPhrase *phrase)
{
  return nw_phrase_expand (nw_trace_get_word (self->trace), *phrase);
}

static NwTreeRow *
create_row (gpointer self, gconstpointer data)
{
  const NwPhrase *phrase = data;
  g_autofree char *span = NULL;

  if (phrase == NULL)
    return nw_tree_row_new ("…", NULL);

  span = phrase->first == phrase->last
             ? g_strdup_printf (_ ("Position %u"), phrase->first)
             : g_strdup_printf (_ ("Positions %u to %u"), phrase->first, phrase->last);

  return nw_tree_row_new (expand (self, phrase).text, span);
}

static NwTreeItem *
add_phrase (NwArcPage *self, GListStore *siblings, const NwPhrase *phrase)
{
  return nw_tree_item_add (siblings, g_memdup2 (phrase, sizeof *phrase), g_free,
                           expand (self, phrase).n_parts > 0);
}

static void
open_phrase (gpointer self, NwTreeItem *item)
{
  const NwProduction production = expand (self, item->data);

  for (guint i = 0; i < production.n_parts; i++)
    add_phrase (self, item->children, &production.parts[i]);
}

static void
on_row_selected (NwArcPage *self, NwTreeRow *row)
{
  const NwPhrase *phrase = row != NULL ? nw_tree_row_get_item (row) : NULL;

  if (phrase != NULL && self->trace != NULL)
    nw_findings_set_band (nw_trace_get_findings (self->trace), phrase->first,
                          phrase->last - phrase->first + 1);
}

static const char *
explain_match (NwOperation pop)
{
  if (pop == NW_OP_POP1)
    return _ ("The events from the push up to the pop are in L₁, so the pushed symbol or a copy is "
              "on top:");
  if (pop == NW_OP_POP2)
    return _ ("The events from the push up to the pop are in L₂, so the stack that it made is on "
              "top:");

  return _ ("The events from the push up to the collapse form these phrases, so the collapse drops "
            "the stack that it made:");
}

static void
show_derivation (NwArcPage *self, const NwRun *run, NwRange arc)
{
  g_autoptr (GArray) phrases = nw_word_justify_arc (run->word, arc.first, arc.last);
  g_autofree char *heading = nw_run_describe_arc (run, arc.first, arc.last);

  gtk_label_set_text (self->arc_heading, heading);
  gtk_label_set_text (self->meaning,
                      explain_match (nw_word_get_event (run->word, arc.last)->operation));

  for (guint i = 0; phrases != NULL && i < MIN (phrases->len, MAX_PHRASES); i++)
    nw_tree_item_unfold (add_phrase (self, self->roots, &g_array_index (phrases, NwPhrase, i)),
                         self->list);
  if (phrases != NULL && phrases->len > MAX_PHRASES)
    nw_tree_item_add (self->roots, NULL, NULL, FALSE);
}

static void
show_context (NwArcPage *self, const NwWord *word, guint position)
{
  const NwContext context = nw_word_get_context (word, position);
  g_autofree char *heading = g_strdup_printf (_ ("Context of the Pop at %u"), position);
  g_autoptr (GString) text = g_string_new (NULL);

  if (context.pop == NW_NONE)
    g_string_append (text, _ ("It is top-level: no order-2 arc passes over it."));
  else
    g_string_append_printf (text, _ ("Its context-pop is at position %u."), context.pop);

  g_string_append_c (text, '\n');
  if (context.suffix_length == 0)
    g_string_append (text, _ ("Its context-suffix is empty."));
  else if (context.suffix_length == 1)
    g_string_append_printf (text, _ ("Its context-suffix is position %u."), context.suffix_first);
  else
    g_string_append_printf (text, _ ("Its context-suffix is positions %u to %u."),
                            context.suffix_first, context.suffix_first + context.suffix_length - 1);

  gtk_label_set_text (self->context_heading, heading);
  gtk_label_set_text (self->context, text->str);
  nw_findings_set_band (nw_trace_get_findings (self->trace), context.suffix_first,
                        context.suffix_length);
}

static gboolean
find_arc (NwArcPage *self, NwRange *arc)
{
  const guint cursor = nw_trace_get_cursor (self->trace);
  NwPositions partners;

  if (nw_trace_get_selected_arc (self->trace, arc))
    return TRUE;
  if (cursor == NW_NONE)
    return FALSE;

  partners = nw_word_get_partners (nw_trace_get_word (self->trace), cursor);
  if (partners.length > 0)
    *arc = (NwRange){ MIN (cursor, partners.items[0]), MAX (cursor, partners.items[0]) };

  return partners.length > 0;
}

static void
update (NwArcPage *self)
{
  const NwRun *run;
  NwRange arc;
  gboolean has_arc;
  gboolean has_context;

  /* The page is also unmapped as it is disposed of. */
  if (self->trace == NULL)
    return;

  g_list_store_remove_all (self->roots);
  nw_findings_set_band (nw_trace_get_findings (self->trace), 0, 0);
  if (!gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;

  run = nw_trace_get_run (self->trace);
  has_arc = find_arc (self, &arc);
  has_context = has_arc && arc.last == nw_trace_get_cursor (self->trace) &&
                nw_word_get_event (run->word, arc.last)->operation == NW_OP_POP1;

  if (has_arc)
    show_derivation (self, run, arc);
  if (has_context)
    show_context (self, run->word, arc.last);

  gtk_widget_set_visible (self->hint, !has_arc);
  gtk_widget_set_visible (self->derivation_box, has_arc);
  gtk_widget_set_visible (self->context_box, has_context);
}

static void
nw_arc_page_dispose (GObject *object)
{
  g_clear_object (&NW_ARC_PAGE (object)->trace);

  G_OBJECT_CLASS (nw_arc_page_parent_class)->dispose (object);
}

static void
nw_arc_page_class_init (NwArcPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = nw_arc_page_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/nestwork/Nestwork/debugger/nw-arc-page.ui");
  gtk_widget_class_bind_template_child (widget_class, NwArcPage, hint);
  gtk_widget_class_bind_template_child (widget_class, NwArcPage, context_box);
  gtk_widget_class_bind_template_child (widget_class, NwArcPage, context_heading);
  gtk_widget_class_bind_template_child (widget_class, NwArcPage, context);
  gtk_widget_class_bind_template_child (widget_class, NwArcPage, derivation_box);
  gtk_widget_class_bind_template_child (widget_class, NwArcPage, arc_heading);
  gtk_widget_class_bind_template_child (widget_class, NwArcPage, meaning);
  gtk_widget_class_bind_template_child (widget_class, NwArcPage, list);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
}

static void
nw_arc_page_init (NwArcPage *self)
{
  static const NwTreeClass derivation = { create_row, open_phrase };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->roots = nw_tree_bind (self->list, &derivation, self);
}

void
nw_arc_page_attach (NwArcPage *self, NwTrace *trace)
{
  self->trace = g_object_ref (trace);
  nw_observe (trace, "cursor-changed", update, self);
  nw_observe (trace, "selection-changed", update, self);
  g_signal_connect_after (self, "map", G_CALLBACK (update), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (update), NULL);
}
