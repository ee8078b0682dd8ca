/** The product's name, which is not translated. */
export const PRODUCT_NAME = 'PSO Lab';
