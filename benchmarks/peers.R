# Rscript peers.R area|cost FILE: prints the milliseconds that the R packages take for that kernel.

arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[2])

four_fits <- function() {
  # The gamma and exponential fits fail at burned-area magnitudes unless these are scaled.
  areas <- data$area / mean(data$area)
  for (family in c("exp", "gamma", "lnorm", "weibull")) {
    fitdistrplus::fitdist(areas, family, method = "mge", gof = "KS")
  }
}

system_and_draws <- function() {
  equations <- list(
    first = forest_service ~ year + nino3_oct_feb_1 + pdo_may_1 + pdsi_sep_1,
    second = log(interior) ~ year + nao_aug_1 + soi_aug_1
  )
  fit <- systemfit::systemfit(equations, "SUR", data = data[data$year < 2023, ], methodResidCov = "noDfCor")
  draws <- MASS::mvrnorm(50000, coef(fit), vcov(fit))
  errors <- MASS::mvrnorm(50000, c(0, 0), fit$residCov)
  coming <- lapply(equations, function(equation) {
    t(model.matrix(delete.response(terms(equation)), data[data$year == 2023, ]))
  })
  first <- draws[, 1:5] %*% coming$first + errors[, 1]
  second <- draws[, 6:9] %*% coming$second + errors[, 2]
  quantile(first + exp(second), c(0.05, 0.5, 0.95))
}

work <- list(area = four_fits, cost = system_and_draws)[[arguments[1]]]
batch_ms <- function() system.time(for (run in 1:10) suppressWarnings(work()))[["elapsed"]] * 100
invisible(batch_ms())
cat(median(replicate(7, batch_ms())))
