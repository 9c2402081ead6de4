/* What the reader notes about the text, for warnings and for edits. */

#pragma once

#include "syntax/nw-spec.h"

typedef enum
{
  NW_MENTION_DECLARATION,
  NW_MENTION_BARE_LABEL, /* which a definition of the same name would capture */
  NW_MENTION_QUOTED_LABEL,
  NW_MENTION_SYMBOL,
  NW_MENTION_STATE,
} NwMentionKind;

/* A name in a formula or a check, or a state in a system. */
typedef struct
{
  NwMentionKind kind;
  const char *name;
  NwSpan span;
} NwMention;

typedef enum
{
  NW_STATEMENT_INITIAL,
  NW_STATEMENT_FINAL,
  NW_STATEMENT_STATE,
  NW_STATEMENT_TRANSITION,
} NwStatementKind;

/* What is usually one line of a system. */
typedef struct
{
  NwStatementKind kind;
  NwSpan span;
  guint first_mention;
  guint n_mentions;
} NwStatement;

typedef struct
{
  NwDeclaration declaration;
  guint index;
  GArray *mentions;   /* NwMention, in the order of the text */
  GArray *statements; /* NwStatement; NULL but for a system */
} NwEntry;

struct _NwSpec
{
  char *text;
  GPtrArray *entries;  /* NwEntry */
  GHashTable *by_name; /* name → NwEntry */
  GArray *diagnostics; /* NwDiagnostic */
  gboolean is_newer_format;
};

NwEntry *nw_entry_new (NwDeclarationKind kind);
void nw_entry_free (NwEntry *self);

static inline const NwEntry *
nw_spec_get_entry (const NwSpec *self, guint index)
{
  return g_ptr_array_index (self->entries, index);
}

static inline const NwEntry *
nw_spec_find_entry (const NwSpec *self, const char *name)
{
  return g_hash_table_lookup (self->by_name, name);
}

static inline const NwMention *
nw_entry_get_mention (const NwEntry *self, guint index)
{
  return &g_array_index (self->mentions, NwMention, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (NwEntry, nw_entry_free)
