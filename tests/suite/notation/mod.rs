mod code_lists;
mod text_form;
