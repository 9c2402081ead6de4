#pragma once

#include "figure/run/nw-annotations.h"

#define NW_MAX_MARK_LANES 6

typedef struct
{
  guint first;
  guint last;
  NwInk tint;
} NwBand;

typedef struct
{
  guint from;
  guint to;
  NwStep step;
} NwPathStep;

typedef struct
{
  guint position;
  guint lane; /* marks that would collide lie in different lanes */
  const char *note;
  NwInk ink;
} NwMark;

typedef struct
{
  const char *title;
  GBytes *truth;
} NwTruthRow;

struct _NwAnnotations
{
  GArray *bands;      /* NwBand */
  GArray *steps;      /* NwPathStep */
  GArray *marks;      /* NwMark */
  GArray *truth_rows; /* NwTruthRow */

  guint n_lanes;
  GHashTable *taken_lanes; /* for each half column, a bit for each lane */
  GStringChunk *strings;
};
