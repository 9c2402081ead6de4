logic_dep = declare_dependency(dependencies: [syntax_dep])
