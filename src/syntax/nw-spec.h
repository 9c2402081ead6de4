/* A specification: the declarations of one document, as read from its text. It is immutable, and
 * may be shared between threads. */

#pragma once

#include "core/nw-query.h"
#include "syntax/nw-diagnostic.h"
#include "syntax/nw-kind.h"

/* The latest that can be read. */
#define NW_FORMAT_VERSION 2

/* No coordinate, bend, time limit or memory limit is larger than this. */
#define NW_MAX_NUMBER 10000000

/* Different names in one text. GLib's table of interned strings takes memory that grows with the
 * square of their number: 0.2 GB at this limit, and 200 GB at ten million. */
#define NW_MAX_NAMES 300000

typedef struct
{
  const NwQuery *query;    /* its sentence and assumption are references to their declarations */
  const char *system_name; /* of the system or the program; or NULL */
  NwVerdict expected;      /* NW_VERDICT_UNKNOWN without `expect` */
  double timeout;          /* in seconds; 0 unless the check sets its own */
  guint memory;            /* in MiB; 0 unless the check sets its own */
  gboolean names_runs;     /* whether it says `ended` or `prefixes` */
} NwCheckDeclaration;

/* For a check whose sentence is translated: on a program, the default for which runs count depends
 * on the sentence's form, so the check must now say it. */
static inline void
nw_check_declaration_pin_runs (NwCheckDeclaration *self)
{
  self->names_runs |= self->query->program != NULL;
}

typedef struct
{
  NwDeclarationKind kind;
  const char *name;
  NwSpan span; /* from the keyword to the end of the last token */
  NwSpan name_span;
  NwSpan body_span; /* what follows `=` or `:`, or lies between the braces */

  /* One of these, as the kind's content says. */
  const NwSystem *system;
  const NwProgram *program;
  const NwWord *word;
  const NwFormula *formula;
  NwCheckDeclaration check;

  const char *const *parameters; /* of a pred */
  guint n_parameters;
} NwDeclaration;

static inline NwContent
nw_declaration_get_content (const NwDeclaration *self)
{
  return nw_kind_get (self->kind)->content;
}

/* A new reference to a formula without parameters, as a check's query holds its sentence. */
NwFormula *nw_declaration_new_reference (const NwDeclaration *self);

/* For whoever made @self: drops its reference to what it holds. */
void nw_declaration_release (NwDeclaration *self);

typedef struct _NwSpec NwSpec;

/* Reads UTF-8 @text. This never fails: the result has the declarations that could be read, and a
 * diagnostic for each fault. */
NwSpec *nw_spec_parse (const char *text);

NwSpec *nw_spec_ref (const NwSpec *self);
void nw_spec_unref (NwSpec *self);

const char *nw_spec_get_text (const NwSpec *self);

guint nw_spec_get_n_declarations (const NwSpec *self);
const NwDeclaration *nw_spec_get_declaration (const NwSpec *self, guint index);

/* The declaration with this name, which need not be interned, or NULL. */
const NwDeclaration *nw_spec_find (const NwSpec *self, const char *name);

/* Whether the text says that it has a later format than NW_FORMAT_VERSION. The spec then has one
 * error and no declarations, and the file must not be overwritten. */
gboolean nw_spec_is_newer_format (const NwSpec *self);

/* Diagnostics are in the order of the text. */
gboolean nw_spec_has_errors (const NwSpec *self);
const NwDiagnostic *nw_spec_get_first_error (const NwSpec *self); /* or NULL */
guint nw_spec_get_n_diagnostics (const NwSpec *self);
const NwDiagnostic *nw_spec_get_diagnostic (const NwSpec *self, guint index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwSpec, nw_spec_unref)
