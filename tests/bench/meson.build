benchmark('syntax', executable('bench-syntax', 'bench-syntax.c', dependencies: syntax_dep))
