# Types a line into an interactive shell, presses Tab, and prints what the line has become.
# Usage: zsh -f press-tab.zsh bash|zsh COMPLETION_FOLDER LINE

zmodload zsh/zpty
export COMPLETION=$2 TERM=dumb HOME=$PWD INPUTRC=/dev/null

# Ctrl-T prints the line and leaves.
case $1 in
  bash)
    zpty shell timeout --foreground -s KILL 20 bash --norc -i
    zpty -w shell '. "$COMPLETION/simaudit.bash"; show() { echo "$READLINE_LINE" >line; exit; }; bind -x "\"\C-t\": show"'
    ;;
  zsh)
    zpty shell timeout --foreground -s KILL 20 zsh -f -i
    zpty -w shell 'fpath=($COMPLETION $fpath); autoload compinit; compinit -u'
    zpty -w shell 'show() { print -r -- $BUFFER >line; exit }; zle -N show; bindkey -e; bindkey "^T" show'
    ;;
esac
rm -f line
zpty -w shell 'PS1=rea""dy:'
zpty -r shell output '*ready:*' || exit
zpty -wn shell "$3"$'\t\C-t'
zpty -r shell >&2
sed 's/ *$//' line
