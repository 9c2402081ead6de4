model_dep = declare_dependency(dependencies: [syntax_dep, decompose_dep, checker_dep])
