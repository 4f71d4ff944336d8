# Fails unless LIBRARY defines acn_ functions and no other global symbol. Takes NM too.

execute_process(
  COMMAND "${NM}" --extern-only --defined-only --format=just-symbols "${LIBRARY}"
  OUTPUT_VARIABLE symbols
  COMMAND_ERROR_IS_FATAL ANY)
string(REGEX REPLACE "(^|\n)acn_[a-z_]+" "" others "${symbols}")
string(STRIP "${others}" others)
if(others OR NOT symbols MATCHES "acn_context_new")
  message(FATAL_ERROR "${LIBRARY} exports the wrong symbols: ${others}")
endif()
