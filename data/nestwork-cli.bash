# Completion for nestwork-cli. Commands and options come from its own help, so they are never stale.

_nestwork_cli_words() {
  mapfile -t COMPREPLY < <(compgen -W "$1" -- "$2")
}

# Usage: _nestwork_cli_files EXTENSIONS PREFIX
_nestwork_cli_files() {
  compopt -o filenames 2>/dev/null
  mapfile -t COMPREPLY < <(compgen -d -- "$2"; compgen -f -- "$2" | grep -E "\.($1)\$")
}

# Usage: _nestwork_cli_names FILE KEYWORDS PREFIX
# Only plain names are offered, since compgen expands its words.
_nestwork_cli_names() {
  local file=${1/#\~/$HOME}

  [[ -f $file ]] || return 0
  _nestwork_cli_words "$(sed -nE "s/^\s*($2)\s+([[:alnum:]_]+).*/\2/p" "$file")" "$3"
}

_nestwork_cli() {
  local current=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]}
  local help word option='' arguments=()

  COMPREPLY=()
  if ((COMP_CWORD == 1)); then
    _nestwork_cli_words \
      "--help --version $(LC_ALL=C "$1" --help | sed -nE 's/^  ([a-z-]+)  .*/\1/p')" "$current"
    return
  fi

  # This leaves in $option the one whose value is being typed, if any.
  help=$(LC_ALL=C "$1" "$command" --help 2>/dev/null) || return 0
  for word in "${COMP_WORDS[@]:2:COMP_CWORD-2}"; do
    if [[ $word == = ]]; then
      continue
    elif [[ -n $option ]]; then
      option=''
    elif [[ $word == -o || $word == -j || ($word == --* && $help == *"$word="*) ]]; then
      option=$word
    elif [[ $word != -?* ]]; then
      arguments+=("$word")
    fi
  done
  current=${current#=}

  case $option in
    '') ;;
    --accept) _nestwork_cli_words 'final empty' "$current" ;;
    --view) _nestwork_cli_words 'system word timeline split-tree stt nested-tree grid slides' "$current" ;;
    --format) _nestwork_cli_words 'pdf svg png tikz dot' "$current" ;;
    --typeface) _nestwork_cli_words 'sans paper' "$current" ;;
    --width) _nestwork_cli_words 'one-column two-columns' "$current" ;;
    --only) _nestwork_cli_names "${arguments[0]}" check "$current" ;;
    --system) _nestwork_cli_names "${arguments[0]}" system "$current" ;;
    --formula) _nestwork_cli_names "${arguments[0]}" 'ltl|pdl|mso' "$current" ;;
    --inputs) _nestwork_cli_files nest "$current" ;;
    --report) _nestwork_cli_files pdf "$current" ;;
    --output | -o) _nestwork_cli_files 'pdf|svg|png|tex|dot|gv' "$current" ;;
  esac
  [[ -z $option ]] || return 0

  case $command:${#arguments[@]}:$current in
    *:*:-*) _nestwork_cli_words "$(grep -oE -- '--[a-z-]+' <<<"$help" | sort -u)" "$current" ;;
    *:0:*) _nestwork_cli_files 'nest|hrs|hors|jff|jflap|pomc' "$current" ;;
    check:* | import:* | eliminate-collapse:*) ;;
    export:1:*) _nestwork_cli_names "${arguments[0]}" 'system|program|word|check' "$current" ;;
    compile:1:*) _nestwork_cli_names "${arguments[0]}" program "$current" ;;
    accepts:1:*) _nestwork_cli_names "${arguments[0]}" 'system|program' "$current" ;;
    to-mso:1:*) _nestwork_cli_names "${arguments[0]}" 'ltl|pdl' "$current" ;;
    eval:2:*) _nestwork_cli_names "${arguments[0]}" 'node|ltl|pdl|mso' "$current" ;;
    *:1:* | accepts:2:*) _nestwork_cli_names "${arguments[0]}" 'word|check' "$current" ;;
  esac
}

complete -F _nestwork_cli nestwork-cli
