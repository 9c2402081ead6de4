#include "app/canvas/nw-run-diagram.h"

#include <glib/gi18n.h>

#include "app/common/nw-job.h"
#include "logic/nw-runs.h"
#include "model/nw-observe.h"

struct _NwRunDiagram
{
  AdwBin parent_instance;

  NwExcerptView *view;
  GtkLabel *caption;

  NwTrace *trace;
  NwDocument *document;
  gboolean is_wanted;
  GCancellable *job;
};

G_DEFINE_FINAL_TYPE (NwRunDiagram, nw_run_diagram, ADW_TYPE_BIN)

typedef struct
{
  NwSpec *spec;
  NwRun *word;
} Search;

static void
search_free (gpointer data)
{
  Search *search = data;

  nw_spec_unref (search->spec);
  nw_run_unref (search->word);
  g_free (search);
}

/* The word as an accepting run, or else as it was. */
static gpointer
find_run (gconstpointer input, GCancellable *cancellable, GError **error)
{
  const Search *search = input;
  NwMeter meter = { cancellable };
  NwRun run = *search->word;

  for (guint i = 0; i < nw_spec_get_n_declarations (search->spec); i++)
    {
      const NwDeclaration *declaration = nw_spec_get_declaration (search->spec, i);
      g_autoptr (NwReading) reading =
          declaration->system != NULL
              ? nw_system_read_word (declaration->system, run.word, &meter, NULL)
              : NULL;

      if (reading != NULL && reading->is_accepted)
        {
          run.system_name = declaration->name;
          run.system = declaration->system;
          run.transitions = reading->transitions;
          return nw_run_new (&run);
        }
    }

  return nw_run_ref (search->word);
}

/* Takes @result, a run or NULL. */
static void
show (gpointer owner, gpointer result, const GError *error)
{
  NwRunDiagram *self = owner;
  g_autoptr (NwRun) run = result;
  const gboolean has_diagram = run != NULL && run->system != NULL && run->program == NULL;
  g_autofree char *caption = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), has_diagram);
  if (!has_diagram)
    {
      nw_excerpt_view_clear (self->view);
      return;
    }

  caption = g_strdup_printf (_ ("“%s” accepts this word"), run->system_name);
  gtk_label_set_text (self->caption, caption);
  gtk_widget_set_visible (GTK_WIDGET (self->caption), run->origin == NW_RUN_WORD);
  nw_excerpt_view_show_run (self->view, run, !nw_system_is_large (run->system));
}

static void
update (NwRunDiagram *self)
{
  static const NwJobClass finding = { find_run, search_free, (GDestroyNotify) nw_run_unref, show };
  const NwRun *run = self->is_wanted ? nw_trace_get_run (self->trace) : NULL;
  Search *search;

  nw_cancellable_end (&self->job);
  if (run == NULL || run->system != NULL || nw_word_get_length (run->word) == 0)
    {
      show (self, run != NULL ? nw_run_ref (run) : NULL, NULL);
      return;
    }

  search = g_new (Search, 1);
  *search = (Search){ nw_spec_ref (nw_document_get_spec (self->document)), nw_run_ref (run) };
  nw_job_start (&self->job, &finding, search, self);
}

static void
nw_run_diagram_dispose (GObject *object)
{
  NwRunDiagram *self = NW_RUN_DIAGRAM (object);

  nw_cancellable_end (&self->job);
  g_clear_object (&self->trace);
  g_clear_object (&self->document);

  G_OBJECT_CLASS (nw_run_diagram_parent_class)->dispose (object);
}

static void
nw_run_diagram_class_init (NwRunDiagramClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = nw_run_diagram_dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "nwrundiagram");
}

static void
nw_run_diagram_init (NwRunDiagram *self)
{
}

NwRunDiagram *
nw_run_diagram_new (NwTrace *trace, NwDocument *document)
{
  NwRunDiagram *self = g_object_new (NW_TYPE_RUN_DIAGRAM, "visible", FALSE, "hexpand", TRUE, NULL);
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  self->trace = g_object_ref (trace);
  self->document = g_object_ref (document);
  self->view = nw_excerpt_view_new (trace);
  self->caption = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL);

  gtk_box_append (GTK_BOX (box), g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view,
                                               "vexpand", TRUE, NULL));
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->caption));
  adw_bin_set_child (ADW_BIN (self), box);
  nw_observe (trace, "run-changed", update, self);

  return self;
}

void
nw_run_diagram_set_wanted (NwRunDiagram *self, gboolean is_wanted)
{
  if (is_wanted == self->is_wanted)
    return;

  self->is_wanted = is_wanted;
  update (self);
}

NwSceneView *
nw_run_diagram_get_view (NwRunDiagram *self)
{
  return NW_SCENE_VIEW (self->view);
}
