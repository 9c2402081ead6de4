#include "model/nw-document.h"

#include <string.h>

#include "model/nw-undo-stack.h"
#include "model/nw-unfinished.h"

#define EMPTY_TEXT "nestwork 1\n"

/* A longer text takes more than a frame to parse. */
#define MAX_BYTES_PARSED_AT_ONCE 100000

/* A longer pause in a field ends a step of the history. */
#define TYPING_PAUSE (2 * G_TIME_SPAN_SECOND)

/* What made the last step of the history, which tells whether the next change continues it. */
typedef struct
{
  gconstpointer author; /* NULL if nothing continues it */
  gint64 time;
  guint caret;
  gboolean was_deletion;
} LastStep;

enum
{
  PROP_EDITABLE = 1,
  PROP_MODIFIED,
  PROP_CAN_UNDO,
  PROP_CAN_REDO,
  N_PROPS
};

struct _NwDocument
{
  GObject parent_instance;

  GString *text;
  NwScheme *scheme;
  char *saved_text;
  NwUndoStack *history;
  NwUnfinished *unfinished;
  LastStep last;
  guint group_depth;
  gboolean group_has_step;

  NwSpec *spec;
  NwSpec *latest_parse;
  gboolean had_good_spec;
  gboolean needs_parse;
  gboolean is_thread_parsing;

  gboolean notified[N_PROPS]; /* each property as it was last announced */
};

G_DEFINE_FINAL_TYPE (NwDocument, nw_document, G_TYPE_OBJECT)

enum
{
  TEXT_CHANGED,
  SPEC_CHANGED,
  PARSED,
  SCHEME_CHANGED,
  N_SIGNALS
};

static GParamSpec *properties[N_PROPS];
static guint signals[N_SIGNALS];

static gboolean (*const getters[N_PROPS]) (NwDocument *) = {
  [PROP_EDITABLE] = nw_document_is_editable,
  [PROP_MODIFIED] = nw_document_is_modified,
  [PROP_CAN_UNDO] = nw_document_can_undo,
  [PROP_CAN_REDO] = nw_document_can_redo,
};

static void settle (NwDocument *self);

static void
notify_changes (NwDocument *self)
{
  for (guint id = PROP_EDITABLE; id < N_PROPS; id++)
    {
      gboolean value = getters[id](self);

      if (value != self->notified[id])
        {
          self->notified[id] = value;
          g_object_notify_by_pspec (G_OBJECT (self), properties[id]);
        }
    }
}

static void
take_parse (NwDocument *self, NwSpec *parse)
{
  /* Handlers may still look at the old declarations. */
  g_autoptr (NwSpec) old_spec = nw_spec_ref (self->spec);
  gboolean is_good = !nw_spec_has_errors (parse);

  nw_spec_unref (self->latest_parse);
  self->latest_parse = parse;
  self->needs_parse = FALSE;

  if (is_good || !self->had_good_spec)
    {
      nw_spec_unref (self->spec);
      self->spec = nw_spec_ref (parse);
      self->had_good_spec = is_good;
      nw_unfinished_follow_renaming (self->unfinished, old_spec, parse);
      g_signal_emit (self, signals[SPEC_CHANGED], 0);
    }

  g_signal_emit (self, signals[PARSED], 0);
}

static void
parse_in_thread (GTask *task, gpointer source, gpointer text, GCancellable *cancellable)
{
  g_task_return_pointer (task, nw_spec_parse (text), (GDestroyNotify) nw_spec_unref);
}

static void
on_parsed_in_thread (GObject *source, GAsyncResult *result, gpointer user_data)
{
  NwDocument *self = NW_DOCUMENT (source);
  g_autoptr (NwSpec) parse = g_task_propagate_pointer (G_TASK (result), NULL);

  self->is_thread_parsing = FALSE;

  if (self->needs_parse && g_str_equal (nw_spec_get_text (parse), self->text->str))
    take_parse (self, g_steal_pointer (&parse));

  settle (self);
}

/* Brings the spec and the properties up to the text. */
static void
settle (NwDocument *self)
{
  if (self->group_depth > 0)
    return;

  if (self->needs_parse && self->text->len <= MAX_BYTES_PARSED_AT_ONCE)
    take_parse (self, nw_spec_parse (self->text->str));
  else if (self->needs_parse && !self->is_thread_parsing)
    {
      g_autoptr (GTask) task = g_task_new (self, NULL, on_parsed_in_thread, NULL);

      self->is_thread_parsing = TRUE;
      g_task_set_task_data (task, g_strdup (self->text->str), g_free);
      g_task_run_in_thread (task, parse_in_thread);
    }

  notify_changes (self);
}

static void
make_splice (NwDocument *self, const NwSplice *splice)
{
  g_string_erase (self->text, splice->start, splice->removed);
  g_string_insert_len (self->text, splice->start, splice->text, splice->added);
  self->needs_parse = TRUE;

  g_signal_emit (self, signals[TEXT_CHANGED], 0, splice->start, splice->removed, splice->added);
  settle (self);
}

static void
change (NwDocument *self, const NwSplice *splice, gconstpointer author, gboolean continues)
{
  if (splice->removed == 0 && splice->added == 0)
    return;

  nw_undo_stack_record (self->history, self->text->str, splice, continues || self->group_has_step);
  self->group_has_step = self->group_depth > 0;
  self->last = (LastStep){
    .author = author,
    .time = g_get_monotonic_time (),
    .caret = splice->start + splice->added,
    .was_deletion = splice->added == 0,
  };

  make_splice (self, splice);
}

static gboolean
is_one_character (const char *text, guint length)
{
  return length > 0 && (guint) g_utf8_skip[(guchar) text[0]] == length;
}

/* Whether @splice is one key's worth of typing, as opposed to a cut or a paste. */
static gboolean
is_keystroke (NwDocument *self, const NwSplice *splice)
{
  if (splice->added == 0)
    return is_one_character (self->text->str + splice->start, splice->removed);

  return is_one_character (splice->text, splice->added);
}

static gboolean
continues_typing (NwDocument *self, const NwSplice *splice)
{
  guint caret = self->last.caret;

  if (self->last.author != self || self->last.was_deletion != (splice->added == 0))
    return FALSE;

  if (splice->added == 0)
    return splice->start == caret || splice->start + splice->removed == caret;

  if (splice->start != caret || splice->removed > 0)
    return FALSE;

  return g_ascii_isspace (splice->text[0]) || !g_ascii_isspace (self->text->str[caret - 1]);
}

static void
travel (NwDocument *self, NwSplice splice)
{
  self->last.author = NULL;
  self->group_has_step = FALSE;
  make_splice (self, &splice);
}

static void
nw_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_boolean (value, getters[id](NW_DOCUMENT (object)));
}

static void
nw_document_finalize (GObject *object)
{
  NwDocument *self = NW_DOCUMENT (object);

  g_string_free (self->text, TRUE);
  g_free (self->saved_text);
  nw_undo_stack_free (self->history);
  nw_unfinished_free (self->unfinished);
  nw_spec_unref (self->spec);
  nw_spec_unref (self->latest_parse);
  g_clear_pointer (&self->scheme, nw_scheme_unref);

  G_OBJECT_CLASS (nw_document_parent_class)->finalize (object);
}

static void
nw_document_class_init (NwDocumentClass *klass)
{
  static const char *const names[] = { NULL, "editable", "modified", "can-undo", "can-redo" };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->get_property = nw_document_get_property;
  object_class->finalize = nw_document_finalize;

  for (guint id = PROP_EDITABLE; id < N_PROPS; id++)
    properties[id] = g_param_spec_boolean (names[id], NULL, NULL, id == PROP_EDITABLE,
                                           G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_properties (object_class, N_PROPS, properties);

  signals[TEXT_CHANGED] =
      g_signal_new ("text-changed", NW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                    G_TYPE_NONE, 3, G_TYPE_UINT, G_TYPE_UINT, G_TYPE_UINT);
  signals[SPEC_CHANGED] = g_signal_new ("spec-changed", NW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0,
                                        NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[SCHEME_CHANGED] = g_signal_new ("scheme-changed", NW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0,
                                          NULL, NULL, NULL, G_TYPE_NONE, 0);
  signals[PARSED] = g_signal_new ("parsed", NW_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void
nw_document_init (NwDocument *self)
{
  self->text = g_string_new (EMPTY_TEXT);
  self->saved_text = g_strdup (EMPTY_TEXT);
  self->history = nw_undo_stack_new ();
  self->unfinished = nw_unfinished_new ();
  self->spec = nw_spec_parse (EMPTY_TEXT);
  self->latest_parse = nw_spec_ref (self->spec);
  self->had_good_spec = TRUE;
  self->notified[PROP_EDITABLE] = TRUE;
}

NwDocument *
nw_document_new (void)
{
  return g_object_new (NW_TYPE_DOCUMENT, NULL);
}

void
nw_document_reset (NwDocument *self, const char *text)
{
  char *copy = g_strdup (text);

  g_free (self->saved_text);
  self->saved_text = copy;
  nw_undo_stack_free (self->history);
  self->history = nw_undo_stack_new ();
  self->had_good_spec = FALSE;
  nw_unfinished_clear (self->unfinished);

  travel (self, (NwSplice){ 0, self->text->len, copy, strlen (copy) });
}

const char *
nw_document_get_text (NwDocument *self)
{
  return self->text->str;
}

const NwScheme *
nw_document_get_scheme (NwDocument *self)
{
  return self->scheme;
}

void
nw_document_set_scheme (NwDocument *self, const NwScheme *scheme)
{
  g_autoptr (NwScheme) old = self->scheme;

  self->scheme = scheme != NULL ? nw_scheme_ref (scheme) : NULL;
  if (scheme != old)
    g_signal_emit (self, signals[SCHEME_CHANGED], 0);
}

const NwSpec *
nw_document_get_spec (NwDocument *self)
{
  return self->spec;
}

const NwSpec *
nw_document_get_latest_parse (NwDocument *self)
{
  return self->latest_parse;
}

gboolean
nw_document_is_parsing (NwDocument *self)
{
  return self->needs_parse;
}

const NwDiagnostic *
nw_document_get_error (NwDocument *self)
{
  for (guint i = 0; i < nw_spec_get_n_diagnostics (self->latest_parse); i++)
    {
      const NwDiagnostic *diagnostic = nw_spec_get_diagnostic (self->latest_parse, i);

      if (diagnostic->severity == NW_SEVERITY_ERROR)
        return diagnostic;
    }

  return NULL;
}

gboolean
nw_document_is_editable (NwDocument *self)
{
  return !self->needs_parse && !nw_spec_has_errors (self->latest_parse);
}

void
nw_document_apply (NwDocument *self, const char *text)
{
  nw_document_apply_typed (self, text, NULL);
}

void
nw_document_amend (NwDocument *self, const char *text)
{
  const NwSplice splice = nw_splice_between (self->text->str, text);

  change (self, &splice, NULL, nw_document_can_undo (self));
}

void
nw_document_apply_typed (NwDocument *self, const char *text, gconstpointer author)
{
  NwSplice splice = nw_splice_between (self->text->str, text);
  gboolean is_soon = g_get_monotonic_time () - self->last.time < TYPING_PAUSE;

  change (self, &splice, author, author != NULL && author == self->last.author && is_soon);
}

void
nw_document_type (NwDocument *self, NwSpan span, const char *text)
{
  NwSplice splice = { span.start, span.end - span.start, text, strlen (text) };

  g_return_if_fail (span.start <= span.end && span.end <= self->text->len);

  if (is_keystroke (self, &splice))
    change (self, &splice, self, continues_typing (self, &splice));
  else
    change (self, &splice, NULL, FALSE);
}

void
nw_document_begin_group (NwDocument *self)
{
  self->group_depth++;
}

void
nw_document_end_group (NwDocument *self)
{
  g_return_if_fail (self->group_depth > 0);

  if (--self->group_depth == 0)
    self->group_has_step = FALSE;

  settle (self);
}

gboolean
nw_document_can_undo (NwDocument *self)
{
  return nw_undo_stack_can_undo (self->history);
}

gboolean
nw_document_can_redo (NwDocument *self)
{
  return nw_undo_stack_can_redo (self->history);
}

void
nw_document_undo (NwDocument *self)
{
  if (nw_document_can_undo (self))
    travel (self, nw_undo_stack_undo (self->history));
}

void
nw_document_redo (NwDocument *self)
{
  if (nw_document_can_redo (self))
    travel (self, nw_undo_stack_redo (self->history));
}

void
nw_document_set_unfinished (NwDocument *self, const char *name, const char *base, const char *body)
{
  const gboolean is_news = g_strcmp0 (body, nw_document_get_unfinished (self, name)) != 0;

  nw_unfinished_set (self->unfinished, name, base, body);
  if (is_news)
    {
      self->notified[PROP_MODIFIED] = nw_document_is_modified (self);
      g_object_notify_by_pspec (G_OBJECT (self), properties[PROP_MODIFIED]);
    }
}

const char *
nw_document_get_unfinished (NwDocument *self, const char *name)
{
  const NwDeclaration *declaration = nw_spec_find (self->spec, name);

  return declaration != NULL ? nw_unfinished_get (self->unfinished, self->spec, declaration) : NULL;
}

const char *
nw_document_find_unfinished (NwDocument *self)
{
  return nw_unfinished_find (self->unfinished, self->spec);
}

char *
nw_document_dup_whole_text (NwDocument *self)
{
  return nw_unfinished_merge (self->unfinished, self->spec, self->text->str);
}

void
nw_document_merge_unfinished (NwDocument *self)
{
  g_autofree char *text = nw_document_dup_whole_text (self);

  nw_unfinished_clear (self->unfinished);
  nw_document_apply (self, text);
  notify_changes (self);
}

gboolean
nw_document_is_modified (NwDocument *self)
{
  return g_strcmp0 (self->saved_text, self->text->str) != 0 ||
         nw_document_find_unfinished (self) != NULL;
}

void
nw_document_set_saved_text (NwDocument *self, const char *text)
{
  char *copy = g_strdup (text);

  g_free (self->saved_text);
  self->saved_text = copy;

  /* So that undoing can stop at the saved text. */
  self->last.author = NULL;
  notify_changes (self);
}
