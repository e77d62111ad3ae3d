"""P. T. do Amaral (2000), M.Sc. dissertation, EESC-USP: second-order effects in compressed bars."""
