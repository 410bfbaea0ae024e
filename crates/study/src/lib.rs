//! Inputs plus settings: splits them into jobs, joins the results and saves them.
