/* What follows the colon of a check. */

#include <glib/gi18n.h>
#include <math.h>

#include "core/nw-temporal.h"
#include "syntax/program/nw-read-program.h"
#include "syntax/reader/nw-reader.h"

static gboolean
read_system (NwReader *self, NwQuery *query, NwCheckDeclaration *check)
{
  const NwDeclaration *used =
      nw_reader_read_use (self, NW_KIND (SYSTEM) | NW_KIND (PROGRAM),
                          N_ ("expected the name of a system or a program"));

  if (used == NULL)
    return FALSE;

  query->system = used->system;
  query->program = used->program;
  check->system_name = used->name;
  return TRUE;
}

static gboolean
read_sentence (NwReader *self, const NwQuery *query, NwFormula **sentence)
{
  static const char *const wanted =
      N_ ("a check takes the name of a sentence declared with “ltl”, “pdl” or “mso”");
  const NwSpan span = self->token.span;
  const NwDeclaration *used;

  if (nw_keyword_is_reserved_in_formulas (self->token.keyword))
    return nw_reader_miss (self, _ (wanted));

  used = nw_reader_read_use (self, nw_kinds_select (nw_declaration_kind_is_sentence), wanted);
  if (used == NULL)
    return FALSE;

  *sentence = nw_declaration_new_reference (used);
  nw_reader_check_facts (self, *sentence, query->program, span);
  return TRUE;
}

static gboolean
reject_question (NwReader *self)
{
  NwSuggestion suggestion = { self->token.name };

  if (self->token.kind == NW_TOKEN_NAME && nw_reader_look_up (self, self->token.name) == NULL)
    nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_SAT, NW_KEYWORD_NONEMPTY);
  if (suggestion.best != NULL)
    return nw_reader_suggest (self, &suggestion);

  return nw_reader_miss (self,
                         _ ("expected “SYSTEM |= SENTENCE”, “sat SENTENCE” or “nonempty SYSTEM”"));
}

static gboolean
is_in_quotes (NwToken token)
{
  return token.kind == NW_TOKEN_QUOTED || token.kind == NW_TOKEN_EMPTY_QUOTES;
}

static gboolean
read_input (NwReader *self, NwQuery *query, NwCheckDeclaration *check)
{
  const NwDeclaration *used =
      nw_reader_read_use (self, NW_KIND (SYSTEM), N_ ("expected the name of a system"));

  if (used == NULL || !nw_reader_accept_keyword (self, NW_KEYWORD_ACCEPTS))
    return FALSE;
  if (!is_in_quotes (self->token))
    return nw_reader_miss (self, _ ("expected an input in quotes, as in “accepts \"aabb\"”"));

  query->kind = NW_QUERY_ACCEPTANCE;
  query->system = used->system;
  query->input = g_intern_string (self->token.kind == NW_TOKEN_QUOTED ? self->token.name : "");
  check->system_name = used->name;
  nw_reader_advance (self);
  return TRUE;
}

static gboolean
read_question (NwReader *self, NwQuery *query, NwCheckDeclaration *check, NwFormula **sentence)
{
  if (self->next.kind == NW_TOKEN_MODELS)
    {
      query->kind = NW_QUERY_MODEL_CHECKING;
      return read_system (self, query, check) && nw_reader_accept (self, NW_TOKEN_MODELS) &&
             read_sentence (self, query, sentence);
    }

  /* In `sat accepts`, that is a sentence's name; but a system may be called `sat`. */
  if (self->next.keyword == NW_KEYWORD_ACCEPTS &&
      ((self->token.keyword != NW_KEYWORD_SAT && self->token.keyword != NW_KEYWORD_NONEMPTY) ||
       is_in_quotes (nw_token_scan (self->text, self->next.span.end))))
    return read_input (self, query, check);

  if (nw_reader_accept_keyword (self, NW_KEYWORD_SAT))
    {
      query->kind = NW_QUERY_SATISFIABILITY;
      return read_sentence (self, query, sentence);
    }

  query->kind = NW_QUERY_NONEMPTINESS;
  if (nw_reader_accept_keyword (self, NW_KEYWORD_NONEMPTY))
    return read_system (self, query, check);

  return reject_question (self);
}

static gboolean
read_whole_number (NwReader *self, guint least, guint most, guint *number, const char *message)
{
  const guint start = self->token.span.start;
  double value = 0;

  if (!nw_reader_read_number (self, &value, message))
    return FALSE;
  if (value < least || value > most || value > floor (value))
    return nw_reader_fail (self, nw_reader_span_from (self, start),
                           _ ("expected a whole number from %u to the limit of %u"), least, most);

  *number = (guint) value;
  return TRUE;
}

static gboolean
read_timeout (NwReader *self, double *timeout)
{
  const guint start = self->token.span.start;

  if (!nw_reader_read_number (self, timeout, N_ ("expected seconds, as in “timeout 30”")))
    return FALSE;

  return *timeout > 0 || nw_reader_fail (self, nw_reader_span_from (self, start),
                                         _ ("the time limit must be at least 0.001 seconds"));
}

static gboolean
read_expectation (NwReader *self, NwQueryKind kind, NwVerdict *expected)
{
  const NwVerdict verdicts[] = { nw_query_kind_get_verdict (kind, FALSE),
                                 nw_query_kind_get_verdict (kind, TRUE) };
  g_autofree char *message = NULL;

  for (guint i = 0; i < G_N_ELEMENTS (verdicts); i++)
    if (g_strcmp0 (self->token.name, nw_verdict_get_keyword (verdicts[i])) == 0)
      {
        *expected = verdicts[i];
        nw_reader_advance (self);
        return TRUE;
      }

  message =
      g_strdup_printf (_ ("this kind of check can expect “%s” or “%s”"),
                       nw_verdict_get_keyword (verdicts[0]), nw_verdict_get_keyword (verdicts[1]));
  return nw_reader_miss (self, message);
}

static gboolean
read_runs (NwReader *self, NwQuery *query, NwCheckDeclaration *check)
{
  if (query->kind == NW_QUERY_SATISFIABILITY)
    return nw_reader_fail (self, self->token.span,
                           _ ("“%s” chooses among a system’s runs, and “sat” has no system"),
                           self->token.name);
  if (check->names_runs)
    return nw_reader_reject (self, _ ("a check takes “ended” or “prefixes”, but not both"));

  check->names_runs = TRUE;
  query->counts_prefixes = self->token.keyword == NW_KEYWORD_PREFIXES;
  nw_reader_advance (self);
  return TRUE;
}

static gboolean
read_clause (NwReader *self, NwQuery *query, NwCheckDeclaration *check, NwFormula **assumption)
{
  if (nw_reader_accept_keyword (self, NW_KEYWORD_ASSUMING))
    return read_sentence (self, query, assumption);
  if (self->token.keyword == NW_KEYWORD_ENDED || self->token.keyword == NW_KEYWORD_PREFIXES)
    return read_runs (self, query, check);
  if (nw_reader_accept_keyword (self, NW_KEYWORD_BOUND))
    return read_whole_number (self, 0, NW_MAX_BOUND, &query->bound,
                              N_ ("expected a pop bound, as in “bound 2”"));
  if (nw_reader_accept_keyword (self, NW_KEYWORD_EXPECT))
    return read_expectation (self, query->kind, &check->expected);
  if (nw_reader_accept_keyword (self, NW_KEYWORD_TIMEOUT))
    return read_timeout (self, &check->timeout);

  nw_reader_advance (self);
  return read_whole_number (self, 1, NW_MAX_NUMBER, &check->memory,
                            N_ ("expected mebibytes, as in “memory 512”"));
}

/* Fails if what follows the clauses is meant to be one more. */
static gboolean
end_clauses (NwReader *self)
{
  NwSuggestion suggestion = { self->token.name };

  if (self->token.kind == NW_TOKEN_END || nw_reader_is_at_keyword (self))
    return TRUE;

  if (self->token.kind == NW_TOKEN_NAME)
    nw_suggestion_offer_keywords (&suggestion, NW_KEYWORD_ASSUMING, NW_KEYWORD_MEMORY);
  if (suggestion.best != NULL)
    return nw_reader_suggest (self, &suggestion);

  return self->token.starts_line ||
         nw_reader_reject (self, _ ("expected “assuming”, “ended”, “prefixes”, “bound”, “expect”, "
                                    "“timeout” or “memory”"));
}

static gboolean
read_clauses (NwReader *self, NwQuery *query, NwCheckDeclaration *check, NwFormula **assumption)
{
  gboolean seen[NW_N_KEYWORDS] = { FALSE };

  while (self->token.keyword >= NW_KEYWORD_ASSUMING && self->token.keyword <= NW_KEYWORD_MEMORY)
    {
      if (seen[self->token.keyword])
        return nw_reader_fail (self, self->token.span, _ ("this check already has “%s”"),
                               self->token.name);

      if (query->kind == NW_QUERY_ACCEPTANCE && self->token.keyword < NW_KEYWORD_EXPECT)
        return nw_reader_fail (self, self->token.span,
                               _ ("an input is tried on all runs, so its check takes no “%s”"),
                               self->token.name);

      seen[self->token.keyword] = TRUE;
      if (!read_clause (self, query, check, assumption))
        return FALSE;
    }

  return end_clauses (self);
}

gboolean
nw_read_check (NwReader *self, NwCheckDeclaration *check)
{
  g_autoptr (NwFormula) sentence = NULL;
  g_autoptr (NwFormula) assumption = NULL;
  NwQuery query = { .bound = NW_UNBOUNDED };

  if (!read_question (self, &query, check, &sentence) ||
      !read_clauses (self, &query, check, &assumption))
    return FALSE;

  /* A program that never ends would satisfy every sentence on the runs that end. */
  if (!check->names_runs && query.program != NULL && sentence != NULL)
    query.counts_prefixes = nw_sentence_is_invariant (sentence);

  query.sentence = sentence;
  query.assumption = assumption;
  check->query = nw_query_new (&query);
  return TRUE;
}
