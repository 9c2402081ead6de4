/* The sentences, node formulas and paths of LCPDL. */

#include <glib/gi18n.h>

#include "core/nw-temporal.h"
#include "syntax/nw-predefined.h"
#include "syntax/program/nw-read-program.h"
#include "syntax/reader/nw-read-formula.h"

static NwFormula *
read_reference (NwReader *self, guint kinds, const char *message)
{
  const NwDeclaration *used = NULL;

  /* A name in quotes is always a label. */
  if (self->token.kind != NW_TOKEN_NAME || nw_keyword_is_reserved_in_formulas (self->token.keyword))
    nw_reader_miss (self, _ (message));
  else
    used = nw_reader_read_use (self, kinds, message);

  return used != NULL ? nw_declaration_new_reference (used) : NULL;
}

/* Within another `ltl`, the name of one stands for its formula at the position at hand. */
static NwFormula *
read_temporal_reference (NwReader *self)
{
  g_autoptr (NwFormula) use =
      read_reference (self, NW_KIND (LTL), N_ ("expected a temporal formula"));

  return nw_formula_new_reference (use->name, nw_formula_ref (use->children[0]->children[0]));
}

static gboolean
is_quantifier (const NwToken *token)
{
  return token->keyword == NW_KEYWORD_EXISTS || token->keyword == NW_KEYWORD_FORALL;
}

static NwFormula *
reject_quantifier (NwReader *self)
{
  nw_reader_reject (self, _ ("LCPDL has no quantifiers; they belong in an “mso” declaration"));
  return NULL;
}

NwFormula *
nw_read_sentence_atom (NwReader *self)
{
  if (nw_reader_accept_keyword (self, NW_KEYWORD_SOMEWHERE))
    return nw_wrap_formula (NW_FORMULA_SOMEWHERE,
                            nw_read_nested (self, nw_read_operand, NW_SORT_NODE));
  if (nw_reader_accept_keyword (self, NW_KEYWORD_EVERYWHERE))
    return nw_wrap_formula (NW_FORMULA_EVERYWHERE,
                            nw_read_nested (self, nw_read_operand, NW_SORT_NODE));
  if (is_quantifier (&self->token))
    return reject_quantifier (self);

  if (self->token.kind == NW_TOKEN_EVENTUALLY || self->token.kind == NW_TOKEN_ALWAYS ||
      (self->token.kind == NW_TOKEN_NAME && nw_name_spells_temporal (self->token.name) &&
       nw_reader_look_up (self, self->token.name) == NULL &&
       !g_hash_table_contains (self->broken, self->token.name)))
    {
      nw_reader_reject (self, _ ("a temporal operator belongs in an “ltl” declaration"));
      return NULL;
    }

  return read_reference (self, NW_KIND (PDL) | NW_KIND (LTL),
                         N_ ("expected a sentence: put a node formula inside E(…) or A(…)"));
}

/* Whether the token is a declaration's keyword that was meant as a label. */
static gboolean
is_at_reserved_label (const NwReader *self)
{
  return nw_keyword_is_reserved (self->token.keyword) && !self->token.starts_line &&
         (!nw_token_is_name (&self->next) || self->next.starts_line);
}

gboolean
nw_reader_is_at_operand (const NwReader *self)
{
  const NwToken *token = &self->token;

  if (nw_reader_is_at_keyword (self))
    return is_at_reserved_label (self);
  if (nw_reader_is_at_temporal (self))
    return !nw_reader_is_at_temporal_infix (self);
  if (token->kind == NW_TOKEN_LESS && self->next.kind == NW_TOKEN_ARROW)
    return self->next.keyword == NW_KEYWORD_NEXT;

  return nw_token_is_name (token) || token->kind == NW_TOKEN_GLYPH || token->kind == NW_TOKEN_NOT ||
         token->kind == NW_TOKEN_OPEN_PARENTHESIS || token->kind == NW_TOKEN_LESS ||
         token->kind == NW_TOKEN_OPEN_BRACKET || token->kind == NW_TOKEN_EMPTY_QUOTES ||
         nw_reader_is_at_fact (self);
}

static NwFormula *
read_modality (NwReader *self, NwFormulaKind kind)
{
  g_autoptr (NwFormula) path = NULL;
  NwFormula *operand;

  if (kind == NW_FORMULA_DIAMOND)
    path = nw_read_enclosed (self, nw_read_path, NW_SORT_PATH, NW_TOKEN_GREATER,
                             N_ ("expected “>” to end the path"));
  else
    path = nw_read_enclosed (self, nw_read_path, NW_SORT_PATH, NW_TOKEN_CLOSE_BRACKET,
                             N_ ("expected “]” to end the path"));
  if (path == NULL)
    return NULL;

  if (kind == NW_FORMULA_DIAMOND && !nw_reader_is_at_operand (self))
    operand = nw_formula_new_constant (TRUE);
  else
    operand = nw_read_nested (self, nw_read_operand, NW_SORT_NODE);

  return operand != NULL ? nw_formula_new_binary (kind, g_steal_pointer (&path), operand) : NULL;
}

static NwFormula *
read_path_in_parentheses (NwReader *self)
{
  return nw_read_enclosed (self, nw_read_path, NW_SORT_PATH, NW_TOKEN_CLOSE_PARENTHESIS,
                           N_ ("expected “)” to end the path"));
}

static NwFormula *
read_loop (NwReader *self)
{
  if (!nw_reader_expect (self, NW_TOKEN_OPEN_PARENTHESIS,
                         N_ ("“loop” needs a path in parentheses; the label is written \"loop\"")))
    return NULL;

  return nw_wrap_formula (NW_FORMULA_LOOP, read_path_in_parentheses (self));
}

static NwFormula *
read_top (NwReader *self)
{
  const char *symbol = NULL;

  if (nw_reader_expect (self, NW_TOKEN_OPEN_PARENTHESIS,
                        N_ ("“top” needs a symbol in parentheses, as in top(a)")))
    symbol = nw_read_tested_symbol (self);

  if (symbol == NULL ||
      !nw_reader_expect (self, NW_TOKEN_CLOSE_PARENTHESIS, N_ ("expected “)” after the symbol")))
    return NULL;

  return nw_formula_new_top (symbol, NULL);
}

static NwFormula *
read_operation (NwReader *self)
{
  const NwOperation operation = (NwOperation) (self->token.keyword - NW_KEYWORD_NOP);

  nw_reader_advance (self);
  if (self->token.kind != NW_TOKEN_OPEN_PARENTHESIS)
    return nw_formula_new_operation (operation, NULL);

  nw_reader_reject (self, _ ("in LCPDL an operation takes no argument; test a symbol with top(s)"));
  return NULL;
}

static NwFormula *
read_named_node (NwReader *self)
{
  const gboolean is_bare = self->token.kind == NW_TOKEN_NAME;
  const NwDeclaration *declared = is_bare ? nw_reader_look_up (self, self->token.name) : NULL;
  NwFormula *predefined = NULL;

  if (is_bare && (declared == NULL || declared->kind != NW_DECLARATION_NODE))
    predefined = nw_predefined_new (self->token.name, NW_SORT_NODE);
  if (predefined != NULL)
    {
      nw_reader_advance (self);
      return predefined;
    }

  if (self->is_temporal && declared != NULL && declared->kind == NW_DECLARATION_LTL)
    return read_temporal_reference (self);
  if (declared != NULL ? nw_declaration_kind_is_formula (declared->kind)
                       : is_bare && g_hash_table_contains (self->broken, self->token.name))
    return read_reference (self, NW_KIND (NODE),
                           N_ ("expected a node formula, or a label in double quotes"));

  if (self->next.kind == NW_TOKEN_OPEN_PARENTHESIS)
    {
      NwSuggestion suggestion = { self->token.name };

      nw_suggestion_offer (&suggestion, "top");
      nw_suggestion_offer (&suggestion, "loop");
      if (suggestion.best != NULL)
        nw_reader_suggest (self, &suggestion);
      else
        nw_reader_reject (
            self, self->is_temporal
                      ? _ ("a label takes no argument; the call of a procedure f is “call & @f”")
                      : _ ("in LCPDL a label takes no argument"));
      return NULL;
    }

  return nw_formula_new_label (nw_read_label (self), NULL);
}

/* Whether the token starts `[]` or `<>`, or is a name such as `always` with an operand after it. */
static gboolean
is_at_foreign_prefix (const NwReader *self)
{
  NwReader ahead = *self;

  if (self->token.kind == NW_TOKEN_OPEN_BRACKET || self->token.kind == NW_TOKEN_LESS)
    return self->next.kind == NW_TOKEN_CLOSE_BRACKET || self->next.kind == NW_TOKEN_GREATER;
  if (!nw_reader_is_at_foreign_temporal (self) || self->next.starts_line)
    return FALSE;

  nw_reader_move_to (&ahead, self->token.span.end);
  return nw_reader_is_at_operand (&ahead);
}

static NwFormula *
reject_node (NwReader *self)
{
  const NwKeyword keyword = self->token.keyword;

  if (is_quantifier (&self->token))
    return reject_quantifier (self);

  if (keyword == NW_KEYWORD_SOMEWHERE || keyword == NW_KEYWORD_EVERYWHERE)
    nw_reader_reject (self, _ ("E and A make a sentence, which cannot be part of a node formula; a "
                               "label of that name needs double quotes"));
  else if (nw_keyword_is_step (keyword))
    nw_reader_reject (self, _ ("a step belongs in a modality, as in <next>a; a label of that name "
                               "needs double quotes"));
  else if (self->token.kind == NW_TOKEN_NAME && !nw_reader_is_at_declaration (self))
    nw_reader_reject_reserved (self);
  else
    nw_reader_miss (self, _ ("expected a node formula, such as a label or <next>a"));

  return NULL;
}

NwFormula *
nw_read_node_atom (NwReader *self)
{
  if (self->is_temporal && is_at_foreign_prefix (self))
    return nw_reader_reject_foreign_temporal (self, self->token.span);
  if (nw_reader_accept (self, NW_TOKEN_LESS))
    return read_modality (self, NW_FORMULA_DIAMOND);
  if (nw_reader_accept (self, NW_TOKEN_OPEN_BRACKET))
    return read_modality (self, NW_FORMULA_BOX);
  if (nw_reader_is_at_fact (self))
    return nw_read_fact (self);
  if (nw_reader_accept_keyword (self, NW_KEYWORD_LOOP))
    return read_loop (self);
  if (nw_reader_accept_keyword (self, NW_KEYWORD_TOP))
    return read_top (self);
  if (nw_keyword_is_operation (self->token.keyword))
    return read_operation (self);
  if (self->token.kind == NW_TOKEN_EMPTY_QUOTES)
    return nw_formula_new_label (nw_read_label (self), NULL);
  if (nw_token_is_name (&self->token) &&
      !nw_keyword_is_reserved_in_formulas (self->token.keyword) && !nw_reader_is_at_keyword (self))
    return read_named_node (self);

  return reject_node (self);
}

static NwFormula *
read_test (NwReader *self)
{
  g_autoptr (NwFormula) node =
      nw_read_enclosed (self, nw_read_formula, NW_SORT_NODE, NW_TOKEN_CLOSE_BRACE,
                        N_ ("expected “}?” to end the test"));

  if (node == NULL ||
      !nw_reader_expect (self, NW_TOKEN_QUESTION, N_ ("expected “?” after the test, as in {a}?")))
    return NULL;

  return nw_formula_new_unary (NW_FORMULA_TEST, g_steal_pointer (&node));
}

/* The document's own path of the same name wins. */
static NwFormula *
accept_predefined_path (NwReader *self)
{
  const char *name = self->token.name;
  const NwDeclaration *declared;
  NwFormula *path;

  if (self->token.kind != NW_TOKEN_NAME || g_hash_table_contains (self->broken, name))
    return NULL;

  declared = nw_reader_look_up (self, name);
  path = declared == NULL || declared->kind != NW_DECLARATION_PATH
             ? nw_predefined_new (name, NW_SORT_PATH)
             : NULL;
  if (path != NULL)
    nw_reader_advance (self);

  return path;
}

static NwFormula *
read_path_atom (NwReader *self)
{
  const NwKeyword keyword = self->token.keyword;
  NwFormula *predefined = accept_predefined_path (self);

  if (predefined != NULL)
    return predefined;

  if (nw_keyword_is_step (keyword))
    {
      nw_reader_advance (self);
      return nw_formula_new_step ((NwStep) (keyword - NW_KEYWORD_NEXT));
    }

  if (nw_reader_accept (self, NW_TOKEN_OPEN_BRACE))
    return read_test (self);
  if (nw_reader_accept (self, NW_TOKEN_OPEN_PARENTHESIS))
    return read_path_in_parentheses (self);

  return read_reference (
      self, NW_KIND (PATH),
      N_ ("expected a path: next, prev, topop1, topush1, topop2, topush2 or a test such as {a}?"));
}

static NwFormula *
read_repetition (NwReader *self, NwSort sort)
{
  const guint start = self->token.span.start;
  NwFormula *path = read_path_atom (self);

  while (path != NULL && (self->token.kind == NW_TOKEN_STAR || self->token.kind == NW_TOKEN_REPEAT))
    {
      const NwFormulaKind kind =
          self->token.kind == NW_TOKEN_STAR ? NW_FORMULA_STAR : NW_FORMULA_PLUS;

      nw_reader_advance (self);
      path = nw_reader_limit (self, nw_formula_new_unary (kind, path), start);
    }

  return path;
}

static NwFormula *
read_sequence (NwReader *self, NwSort sort)
{
  NwFormula *path = nw_read_list (self, read_repetition, sort, NW_TOKEN_DOT, NW_FORMULA_SEQUENCE);
  const NwTokenKind after = self->next.kind;

  if (path == NULL || self->token.kind != NW_TOKEN_PLUS ||
      (after != NW_TOKEN_GREATER && after != NW_TOKEN_CLOSE_BRACKET &&
       after != NW_TOKEN_CLOSE_PARENTHESIS && after != NW_TOKEN_DOT))
    return path;

  nw_reader_reject (self, _ ("“+” is a choice between paths; “once or more” is written “^+”"));
  nw_formula_unref (path);
  return NULL;
}

NwFormula *
nw_read_path (NwReader *self, NwSort sort)
{
  return nw_read_list (self, read_sequence, sort, NW_TOKEN_PLUS, NW_FORMULA_CHOICE);
}
