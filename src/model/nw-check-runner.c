#include "model/nw-check-runner.h"

#include "model/nw-check-item-private.h"
#include "model/nw-delay.h"
#include "model/nw-observe.h"

/* Long enough not to start between two keys. */
#define RERUN_DELAY_MS 600

struct _NwCheckRunner
{
  GObject parent_instance;

  NwDocument *document;
  GPtrArray *items;
  NwScheduler *scheduler; /* only while there is work, since its grammars are large */
  guint rerun_source;
  gboolean is_held; /* whether starting jobs must wait for the change in hand */
  gboolean is_busy;

  double timeout;
  guint memory;
  gboolean is_automatic;
  double automatic_timeout;
};

static void nw_check_runner_list_model_init (GListModelInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (NwCheckRunner, nw_check_runner, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL,
                                                      nw_check_runner_list_model_init))

enum
{
  PROP_BUSY = 1,
  PROP_TIMEOUT,
  PROP_MEMORY,
  PROP_AUTOMATIC,
  PROP_AUTOMATIC_TIMEOUT,
  N_PROPS
};

static GParamSpec *properties[N_PROPS];
static guint finished_signal;

static gboolean
is_waiting (NwCheckItem *item)
{
  return nw_check_item_get_state (item) == NW_CHECK_STATE_WAITING;
}

static gboolean
is_running (NwCheckItem *item)
{
  return nw_check_item_get_state (item) == NW_CHECK_STATE_RUNNING;
}

static gboolean
is_awaited (NwCheckItem *item)
{
  return nw_check_item_get_state (item) != NW_CHECK_STATE_IDLE &&
         nw_check_item_get_mode (item) != NW_CHECK_MODE_AUTOMATIC;
}

static guint
count_items (NwCheckRunner *self, gboolean (*test) (NwCheckItem *))
{
  guint count = 0;

  for (guint i = 0; i < self->items->len; i++)
    count += test (self->items->pdata[i]) ? 1 : 0;

  return count;
}

static NwJobRequest
get_limits (NwCheckRunner *self, NwCheckItem *item)
{
  const NwCheckDeclaration *check = nw_check_item_get_declaration (item);
  double timeout = check->timeout > 0 ? check->timeout : self->timeout;
  guint memory = check->memory > 0 ? check->memory : self->memory;

  if (nw_check_item_get_mode (item) == NW_CHECK_MODE_AUTOMATIC &&
      (timeout <= 0 || timeout > self->automatic_timeout))
    timeout = self->automatic_timeout;

  if (self->scheduler == NULL)
    self->scheduler =
        nw_scheduler_new (nw_scheduler_get_default_width (), nw_check_get_default_memory ());

  return (NwJobRequest){ .timeout = timeout,
                         .memory = (gsize) memory << 20,
                         .scheduler = self->scheduler };
}

/* Calls @start on items that pass @test while there is a free core. Gives the new number of jobs.
 */
static guint
fill_cores (NwCheckRunner *self, guint n_jobs, gboolean (*test) (NwCheckItem *),
            void (*start) (NwCheckItem *, const NwJobRequest *))
{
  guint max_jobs = nw_scheduler_get_default_width ();

  for (guint i = 0; i < self->items->len && n_jobs < max_jobs; i++)
    if (test (self->items->pdata[i]))
      {
        NwJobRequest limits = get_limits (self, self->items->pdata[i]);

        start (self->items->pdata[i], &limits);
        n_jobs++;
      }

  return n_jobs;
}

static void
schedule (NwCheckRunner *self)
{
  guint n_checks;
  guint n_jobs;

  if (self->is_held)
    return;

  /* Following up takes only the cores that no verdict wants. */
  self->is_held = TRUE;
  n_checks = fill_cores (self, count_items (self, is_running), is_waiting, nw_check_item_start);
  n_jobs = fill_cores (self, n_checks + count_items (self, nw_check_item_is_following_up),
                       nw_check_item_needs_follow_up, nw_check_item_follow_up);
  self->is_held = FALSE;

  if (n_jobs == 0)
    g_clear_pointer (&self->scheduler, nw_scheduler_unref);

  if (self->is_busy != (count_items (self, is_awaited) > 0))
    {
      self->is_busy = !self->is_busy;
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_BUSY]);
    }
}

static void
for_each_item (NwCheckRunner *self, void (*func) (NwCheckRunner *, NwCheckItem *))
{
  self->is_held = TRUE;
  for (guint i = 0; i < self->items->len; i++)
    func (self, self->items->pdata[i]);
  self->is_held = FALSE;

  schedule (self);
}

static void
rerun_if_touched (NwCheckRunner *self, NwCheckItem *item)
{
  if (nw_check_item_take_touched (item) && self->is_automatic &&
      !nw_check_item_is_answered (item) && nw_check_item_get_state (item) == NW_CHECK_STATE_IDLE)
    nw_check_item_enqueue (item, NW_CHECK_MODE_AUTOMATIC);
}

static void
forget_touch (NwCheckRunner *self, NwCheckItem *item)
{
  nw_check_item_take_touched (item);
}

static gboolean
on_edits_paused (gpointer user_data)
{
  NwCheckRunner *self = user_data;

  self->rerun_source = 0;

  /* Otherwise the edit is not over, and its end will bring us back. */
  if (nw_document_is_editable (self->document))
    for_each_item (self, rerun_if_touched);

  return G_SOURCE_REMOVE;
}

static void
on_item_finished (NwCheckRunner *self, NwCheckItem *item)
{
  g_signal_emit (self, finished_signal, 0, item);
}

/* The item that stood for @declaration before the edit: under its name, or under a lost one. */
static NwCheckItem *
find_predecessor (NwCheckRunner *self, const NwSpec *spec, const NwDeclaration *declaration)
{
  NwCheckItem *namesake = nw_check_runner_find (self, declaration->name);

  for (guint i = 0; namesake == NULL && i < self->items->len; i++)
    {
      NwCheckItem *item = self->items->pdata[i];

      if (nw_spec_find (spec, nw_check_item_get_name (item)) == NULL &&
          nw_query_equal_but_for_layout (nw_check_item_get_declaration (item)->query,
                                         declaration->check.query))
        return item;
    }

  return namesake;
}

static NwCheckItem *
obtain_item (NwCheckRunner *self, const NwSpec *spec, const NwDeclaration *declaration)
{
  NwCheckItem *item = find_predecessor (self, spec, declaration);

  if (item != NULL)
    {
      nw_check_item_set_scheme (item, nw_document_get_scheme (self->document));
      nw_check_item_update (item, declaration);
      return g_object_ref (item);
    }

  item = nw_check_item_new (declaration);
  nw_check_item_set_scheme (item, nw_document_get_scheme (self->document));
  nw_observe (item, "changed", schedule, self);
  nw_observe (item, "finished", on_item_finished, self);

  return item;
}

static void
take_items (NwCheckRunner *self, GPtrArray *items)
{
  g_autoptr (GPtrArray) old = self->items;
  guint same = 0;

  self->items = items;

  while (same < MIN (old->len, items->len) && old->pdata[same] == items->pdata[same])
    same++;

  for (guint i = same; i < old->len; i++)
    if (!g_ptr_array_find (items, old->pdata[i], NULL))
      nw_check_item_stop (old->pdata[i]);

  if (same < MAX (old->len, items->len))
    g_list_model_items_changed (G_LIST_MODEL (self), same, old->len - same, items->len - same);
}

static void
on_spec_changed (NwCheckRunner *self)
{
  const NwSpec *spec = nw_document_get_spec (self->document);
  GPtrArray *items = g_ptr_array_new_with_free_func (g_object_unref);

  self->is_held = TRUE;
  for (guint i = 0; i < nw_spec_get_n_declarations (spec); i++)
    if (nw_spec_get_declaration (spec, i)->kind == NW_DECLARATION_CHECK)
      g_ptr_array_add (items, obtain_item (self, spec, nw_spec_get_declaration (spec, i)));
  take_items (self, items);
  self->is_held = FALSE;

  /* A document with no history was only opened. */
  g_clear_handle_id (&self->rerun_source, g_source_remove);
  if (nw_document_can_undo (self->document) || nw_document_can_redo (self->document))
    self->rerun_source = nw_delay_add (RERUN_DELAY_MS, on_edits_paused, self);
  else
    for_each_item (self, forget_touch);

  schedule (self);
}

static void
nw_check_runner_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  NwCheckRunner *self = NW_CHECK_RUNNER (object);

  if (id == PROP_BUSY)
    g_value_set_boolean (value, self->is_busy);
  else if (id == PROP_TIMEOUT)
    g_value_set_double (value, self->timeout);
  else if (id == PROP_MEMORY)
    g_value_set_uint (value, self->memory);
  else if (id == PROP_AUTOMATIC)
    g_value_set_boolean (value, self->is_automatic);
  else
    g_value_set_double (value, self->automatic_timeout);
}

static void
nw_check_runner_set_property (GObject *object, guint id, const GValue *value, GParamSpec *pspec)
{
  NwCheckRunner *self = NW_CHECK_RUNNER (object);

  if (id == PROP_TIMEOUT)
    self->timeout = g_value_get_double (value);
  else if (id == PROP_MEMORY)
    self->memory = g_value_get_uint (value);
  else if (id == PROP_AUTOMATIC)
    self->is_automatic = g_value_get_boolean (value);
  else
    self->automatic_timeout = g_value_get_double (value);
}

static void
nw_check_runner_finalize (GObject *object)
{
  NwCheckRunner *self = NW_CHECK_RUNNER (object);

  for (guint i = 0; i < self->items->len; i++)
    nw_check_item_stop (self->items->pdata[i]);

  g_clear_handle_id (&self->rerun_source, g_source_remove);
  g_clear_pointer (&self->scheduler, nw_scheduler_unref);
  g_ptr_array_unref (self->items);
  g_object_unref (self->document);

  G_OBJECT_CLASS (nw_check_runner_parent_class)->finalize (object);
}

static void
nw_check_runner_class_init (NwCheckRunnerClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS (klass);
  GParamFlags setting = G_PARAM_READWRITE | G_PARAM_CONSTRUCT | G_PARAM_STATIC_STRINGS;

  object_class->get_property = nw_check_runner_get_property;
  object_class->set_property = nw_check_runner_set_property;
  object_class->finalize = nw_check_runner_finalize;

  properties[PROP_BUSY] =
      g_param_spec_boolean ("busy", NULL, NULL, FALSE, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  properties[PROP_TIMEOUT] =
      g_param_spec_double ("timeout", NULL, NULL, 0, G_MAXDOUBLE, 0, setting);
  properties[PROP_MEMORY] = g_param_spec_uint ("memory", NULL, NULL, 0, G_MAXUINT, 0, setting);
  properties[PROP_AUTOMATIC] = g_param_spec_boolean ("automatic", NULL, NULL, TRUE, setting);
  properties[PROP_AUTOMATIC_TIMEOUT] =
      g_param_spec_double ("automatic-timeout", NULL, NULL, G_MINDOUBLE, G_MAXDOUBLE, 3, setting);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  finished_signal = g_signal_new ("finished", NW_TYPE_CHECK_RUNNER, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 1, NW_TYPE_CHECK_ITEM);
}

static void
nw_check_runner_init (NwCheckRunner *self)
{
  self->items = g_ptr_array_new_with_free_func (g_object_unref);
}

static GType
get_item_type (GListModel *model)
{
  return NW_TYPE_CHECK_ITEM;
}

static guint
get_n_items (GListModel *model)
{
  return NW_CHECK_RUNNER (model)->items->len;
}

static gpointer
get_item (GListModel *model, guint position)
{
  GPtrArray *items = NW_CHECK_RUNNER (model)->items;

  return position < items->len ? g_object_ref (items->pdata[position]) : NULL;
}

static void
nw_check_runner_list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

NwCheckRunner *
nw_check_runner_new (NwDocument *document)
{
  NwCheckRunner *self = g_object_new (NW_TYPE_CHECK_RUNNER, NULL);

  self->document = g_object_ref (document);
  nw_observe (document, "spec-changed", on_spec_changed, self);
  on_spec_changed (self);

  return self;
}

NwCheckItem *
nw_check_runner_find (NwCheckRunner *self, const char *name)
{
  const char *interned = g_intern_string (name);

  for (guint i = 0; i < self->items->len; i++)
    if (nw_check_item_get_name (self->items->pdata[i]) == interned)
      return self->items->pdata[i];

  return NULL;
}

void
nw_check_runner_run (NwCheckRunner *self, NwCheckItem *item, NwCheckMode mode)
{
  if (!is_running (item) || nw_check_item_get_mode (item) != mode)
    nw_check_item_enqueue (item, mode);
}

static void
run_plainly (NwCheckRunner *self, NwCheckItem *item)
{
  nw_check_runner_run (self, item, NW_CHECK_MODE_PLAIN);
}

void
nw_check_runner_run_all (NwCheckRunner *self)
{
  for_each_item (self, run_plainly);
}

void
nw_check_runner_cancel (NwCheckRunner *self, NwCheckItem *item)
{
  nw_check_item_cancel (item);
}

void
nw_check_runner_cancel_all (NwCheckRunner *self)
{
  for_each_item (self, nw_check_runner_cancel);
}

gboolean
nw_check_runner_is_busy (NwCheckRunner *self)
{
  return self->is_busy;
}
