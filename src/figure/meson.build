figure_dep = declare_dependency(dependencies: [syntax_dep, decompose_dep])
