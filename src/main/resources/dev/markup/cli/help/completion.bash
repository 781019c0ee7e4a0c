# Completion of markup, for bash and zsh.
# shellcheck shell=bash disable=SC2207 # zsh has no mapfile.
if [ -n "${ZSH_VERSION:-}" ]; then
  type compdef >/dev/null || { autoload -U compinit && compinit; }
  autoload -U bashcompinit && bashcompinit
fi

_markup() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
  local all='@COMMANDS@' command='' offers='' flag=''
  if [[ $COMP_CWORD -gt 1 && " $all " == *" ${COMP_WORDS[1]} "* ]]; then command=${COMP_WORDS[1]}; fi
  # zsh splits --to=html into one word, and bash into three.
  if [[ $word == --*=* ]]; then before=${word%%=*} flag=${word%%=*}= word=${word#*=}; fi
  if [[ $word == '=' ]]; then word=''; fi
  if [[ $before == '=' ]]; then before=${COMP_WORDS[COMP_CWORD - 2]}; fi

  # With no candidates, the shell completes file names.
  case $command:$before:$word in
    # @CASES@
  esac
  COMPREPLY=($(compgen -P "$flag" -W "$offers" -- "$word"))

  if [[ $COMP_CWORD -eq 1 && -z $flag && " $all" == *" $word"* ]]; then
    COMPREPLY=($(compgen -W "$all" -- "$word"))
    local IFS=$'\n'
    COMPREPLY+=($(compgen -f -- "$word"))
    compopt -o filenames 2>/dev/null
  fi
  return 0
}

complete -o default -F _markup markup
