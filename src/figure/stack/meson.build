figure_sources += files('nw-stack-figure.c')
