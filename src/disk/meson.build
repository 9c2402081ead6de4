disk_deps = [syntax_dep, gio_dep]
disk_dep = declare_dependency(
  link_with: static_library('nw-disk', files('nw-disk-write.c', 'nw-disk.c'), dependencies: disk_deps),
  dependencies: disk_deps,
)
