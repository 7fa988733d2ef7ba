/**
 * Generated from simaudit.ecore. Change that file, not this one.
 */
package org.simaudit.model.internal.ecore;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * <!-- begin-model-doc -->
 * The validation plan. Its core is the schema of Anagnostopoulos and Nikolaidou: a remodel condition has many monitoring variables, which share comparisons.
 * <!-- end-model-doc -->
 * @see org.simaudit.model.internal.ecore.PlanFactory
 * @generated
 */
public interface PlanPackage extends EPackage {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNAME = "model";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_URI = "urn:simaudit:plan:1";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	String eNS_PREFIX = "";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	PlanPackage eINSTANCE = org.simaudit.model.internal.ecore.impl.PlanPackageImpl.init();

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.impl.PlanImpl <em>Plan</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.impl.PlanImpl
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getPlan()
	 * @generated
	 */
	int PLAN = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__NAME = 0;

	/**
	 * The feature id for the '<em><b>Threshold</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__THRESHOLD = 1;

	/**
	 * The feature id for the '<em><b>Correction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__CORRECTION = 2;

	/**
	 * The feature id for the '<em><b>Strict</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__STRICT = 3;

	/**
	 * The feature id for the '<em><b>Allow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__ALLOW = 4;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__NOTES = 5;

	/**
	 * The feature id for the '<em><b>Datasets</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__DATASETS = 6;

	/**
	 * The feature id for the '<em><b>Comparisons</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__COMPARISONS = 7;

	/**
	 * The feature id for the '<em><b>Conditions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN__CONDITIONS = 8;

	/**
	 * The number of structural features of the '<em>Plan</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PLAN_FEATURE_COUNT = 9;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.impl.DatasetImpl <em>Dataset</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.impl.DatasetImpl
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getDataset()
	 * @generated
	 */
	int DATASET = 1;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__ID = 0;

	/**
	 * The feature id for the '<em><b>Files</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__FILES = 1;

	/**
	 * The feature id for the '<em><b>Where</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__WHERE = 2;

	/**
	 * The feature id for the '<em><b>Purpose</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__PURPOSE = 3;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__KEY = 4;

	/**
	 * The feature id for the '<em><b>Run</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__RUN = 5;

	/**
	 * The feature id for the '<em><b>Time</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__TIME = 6;

	/**
	 * The feature id for the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__FORMAT = 7;

	/**
	 * The feature id for the '<em><b>Encoding</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__ENCODING = 8;

	/**
	 * The feature id for the '<em><b>Separator</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__SEPARATOR = 9;

	/**
	 * The feature id for the '<em><b>Decimal</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__DECIMAL = 10;

	/**
	 * The feature id for the '<em><b>Date Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__DATE_FORMAT = 11;

	/**
	 * The feature id for the '<em><b>Missing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__MISSING = 12;

	/**
	 * The feature id for the '<em><b>Sheet</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__SHEET = 13;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__START = 14;

	/**
	 * The feature id for the '<em><b>Zone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__ZONE = 15;

	/**
	 * The feature id for the '<em><b>Stamps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__STAMPS = 16;

	/**
	 * The feature id for the '<em><b>Until</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__UNTIL = 17;

	/**
	 * The feature id for the '<em><b>Below</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__BELOW = 18;

	/**
	 * The feature id for the '<em><b>Names</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__NAMES = 19;

	/**
	 * The feature id for the '<em><b>Values</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__VALUES = 20;

	/**
	 * The feature id for the '<em><b>Units</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__UNITS = 21;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET__NOTES = 22;

	/**
	 * The number of structural features of the '<em>Dataset</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int DATASET_FEATURE_COUNT = 23;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.impl.ComparisonImpl <em>Comparison</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.impl.ComparisonImpl
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getComparison()
	 * @generated
	 */
	int COMPARISON = 2;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__ID = 0;

	/**
	 * The feature id for the '<em><b>Technique</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__TECHNIQUE = 1;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__NOTES = 2;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON__PARAMETERS = 3;

	/**
	 * The number of structural features of the '<em>Comparison</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int COMPARISON_FEATURE_COUNT = 4;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.impl.ParameterImpl <em>Parameter</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.impl.ParameterImpl
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getParameter()
	 * @generated
	 */
	int PARAMETER = 3;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__NAME = 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__VALUE = 1;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER__NOTES = 2;

	/**
	 * The number of structural features of the '<em>Parameter</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int PARAMETER_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.impl.RemodelConditionImpl <em>Remodel Condition</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.impl.RemodelConditionImpl
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getRemodelCondition()
	 * @generated
	 */
	int REMODEL_CONDITION = 4;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMODEL_CONDITION__NAME = 0;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMODEL_CONDITION__TYPE = 1;

	/**
	 * The feature id for the '<em><b>Weight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMODEL_CONDITION__WEIGHT = 2;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMODEL_CONDITION__NOTES = 3;

	/**
	 * The feature id for the '<em><b>Variables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMODEL_CONDITION__VARIABLES = 4;

	/**
	 * The number of structural features of the '<em>Remodel Condition</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int REMODEL_CONDITION_FEATURE_COUNT = 5;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl <em>Monitoring Variable</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getMonitoringVariable()
	 * @generated
	 */
	int MONITORING_VARIABLE = 5;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__ID = 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__NAME = 1;

	/**
	 * The feature id for the '<em><b>Comparison</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__COMPARISON = 2;

	/**
	 * The feature id for the '<em><b>By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__BY = 3;

	/**
	 * The feature id for the '<em><b>Over</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__OVER = 4;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__WHEN = 5;

	/**
	 * The feature id for the '<em><b>Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__SPAN = 6;

	/**
	 * The feature id for the '<em><b>Modulo</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__MODULO = 7;

	/**
	 * The feature id for the '<em><b>Allow</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__ALLOW = 8;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__NOTES = 9;

	/**
	 * The feature id for the '<em><b>Parameters</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__PARAMETERS = 10;

	/**
	 * The feature id for the '<em><b>Systems</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__SYSTEMS = 11;

	/**
	 * The feature id for the '<em><b>Models</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__MODELS = 12;

	/**
	 * The feature id for the '<em><b>Inputs</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE__INPUTS = 13;

	/**
	 * The number of structural features of the '<em>Monitoring Variable</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int MONITORING_VARIABLE_FEATURE_COUNT = 14;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.impl.SourceImpl <em>Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.impl.SourceImpl
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getSource()
	 * @generated
	 */
	int SOURCE = 6;

	/**
	 * The feature id for the '<em><b>Dataset</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__DATASET = 0;

	/**
	 * The feature id for the '<em><b>Series</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__SERIES = 1;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__VALUE = 2;

	/**
	 * The feature id for the '<em><b>Label</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__LABEL = 3;

	/**
	 * The feature id for the '<em><b>Missing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__MISSING = 4;

	/**
	 * The feature id for the '<em><b>Formula</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__FORMULA = 5;

	/**
	 * The feature id for the '<em><b>Minus</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__MINUS = 6;

	/**
	 * The feature id for the '<em><b>When</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__WHEN = 7;

	/**
	 * The feature id for the '<em><b>Derive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__DERIVE = 8;

	/**
	 * The feature id for the '<em><b>Unit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__UNIT = 9;

	/**
	 * The feature id for the '<em><b>Scale</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__SCALE = 10;

	/**
	 * The feature id for the '<em><b>Offset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__OFFSET = 11;

	/**
	 * The feature id for the '<em><b>Shift</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__SHIFT = 12;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__FROM = 13;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__TO = 14;

	/**
	 * The feature id for the '<em><b>Warmup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__WARMUP = 15;

	/**
	 * The feature id for the '<em><b>Period</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__PERIOD = 16;

	/**
	 * The feature id for the '<em><b>Aggregate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__AGGREGATE = 17;

	/**
	 * The feature id for the '<em><b>Statistic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__STATISTIC = 18;

	/**
	 * The feature id for the '<em><b>Interpolation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__INTERPOLATION = 19;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE__NOTES = 20;

	/**
	 * The number of structural features of the '<em>Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	int SOURCE_FEATURE_COUNT = 21;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.ConditionKind <em>Condition Kind</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.ConditionKind
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getConditionKind()
	 * @generated
	 */
	int CONDITION_KIND = 7;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.CorrectionMethod <em>Correction Method</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.CorrectionMethod
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getCorrectionMethod()
	 * @generated
	 */
	int CORRECTION_METHOD = 8;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.DataPurpose <em>Data Purpose</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.DataPurpose
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getDataPurpose()
	 * @generated
	 */
	int DATA_PURPOSE = 9;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.InterpolationMode <em>Interpolation Mode</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.InterpolationMode
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getInterpolationMode()
	 * @generated
	 */
	int INTERPOLATION_MODE = 10;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.Derivation <em>Derivation</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.Derivation
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getDerivation()
	 * @generated
	 */
	int DERIVATION = 11;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.StampMeaning <em>Stamp Meaning</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.StampMeaning
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getStampMeaning()
	 * @generated
	 */
	int STAMP_MEANING = 12;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.BelowLimit <em>Below Limit</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.BelowLimit
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getBelowLimit()
	 * @generated
	 */
	int BELOW_LIMIT = 13;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.SpanChoice <em>Span Choice</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.SpanChoice
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getSpanChoice()
	 * @generated
	 */
	int SPAN_CHOICE = 14;

	/**
	 * The meta object id for the '{@link org.simaudit.model.internal.ecore.Aggregation <em>Aggregation</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.simaudit.model.internal.ecore.Aggregation
	 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getAggregation()
	 * @generated
	 */
	int AGGREGATION = 15;


	/**
	 * Returns the meta object for class '{@link org.simaudit.model.internal.ecore.Plan <em>Plan</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Plan</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan
	 * @generated
	 */
	EClass getPlan();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Plan#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#getName()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Plan#getThreshold <em>Threshold</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Threshold</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#getThreshold()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Threshold();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Plan#getCorrection <em>Correction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Correction</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#getCorrection()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Correction();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Plan#isStrict <em>Strict</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Strict</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#isStrict()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Strict();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Plan#getAllow <em>Allow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Allow</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#getAllow()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Allow();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Plan#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#getNotes()
	 * @see #getPlan()
	 * @generated
	 */
	EAttribute getPlan_Notes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.Plan#getDatasets <em>Datasets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Datasets</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#getDatasets()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Datasets();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.Plan#getComparisons <em>Comparisons</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Comparisons</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#getComparisons()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Comparisons();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.Plan#getConditions <em>Conditions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Conditions</em>'.
	 * @see org.simaudit.model.internal.ecore.Plan#getConditions()
	 * @see #getPlan()
	 * @generated
	 */
	EReference getPlan_Conditions();

	/**
	 * Returns the meta object for class '{@link org.simaudit.model.internal.ecore.Dataset <em>Dataset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Dataset</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset
	 * @generated
	 */
	EClass getDataset();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getId()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getFiles <em>Files</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Files</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getFiles()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Files();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getWhere <em>Where</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Where</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getWhere()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Where();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getPurpose <em>Purpose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Purpose</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getPurpose()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Purpose();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getKey()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Key();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getRun <em>Run</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Run</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getRun()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Run();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getTime <em>Time</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Time</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getTime()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Time();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getFormat <em>Format</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getFormat()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Format();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getEncoding <em>Encoding</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Encoding</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getEncoding()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Encoding();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getSeparator <em>Separator</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Separator</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getSeparator()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Separator();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getDecimal <em>Decimal</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Decimal</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getDecimal()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Decimal();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getDateFormat <em>Date Format</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Date Format</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getDateFormat()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_DateFormat();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getMissing <em>Missing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Missing</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getMissing()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Missing();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getSheet <em>Sheet</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sheet</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getSheet()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Sheet();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getStart <em>Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getStart()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Start();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getZone <em>Zone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Zone</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getZone()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Zone();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getStamps <em>Stamps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stamps</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getStamps()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Stamps();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getUntil <em>Until</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Until</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getUntil()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Until();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getBelow <em>Below</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Below</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getBelow()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Below();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getNames <em>Names</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Names</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getNames()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Names();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Values</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getValues()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Values();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getUnits <em>Units</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Units</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getUnits()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Units();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Dataset#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.simaudit.model.internal.ecore.Dataset#getNotes()
	 * @see #getDataset()
	 * @generated
	 */
	EAttribute getDataset_Notes();

	/**
	 * Returns the meta object for class '{@link org.simaudit.model.internal.ecore.Comparison <em>Comparison</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Comparison</em>'.
	 * @see org.simaudit.model.internal.ecore.Comparison
	 * @generated
	 */
	EClass getComparison();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Comparison#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.simaudit.model.internal.ecore.Comparison#getId()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Comparison#getTechnique <em>Technique</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Technique</em>'.
	 * @see org.simaudit.model.internal.ecore.Comparison#getTechnique()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Technique();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Comparison#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.simaudit.model.internal.ecore.Comparison#getNotes()
	 * @see #getComparison()
	 * @generated
	 */
	EAttribute getComparison_Notes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.Comparison#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.simaudit.model.internal.ecore.Comparison#getParameters()
	 * @see #getComparison()
	 * @generated
	 */
	EReference getComparison_Parameters();

	/**
	 * Returns the meta object for class '{@link org.simaudit.model.internal.ecore.Parameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Parameter</em>'.
	 * @see org.simaudit.model.internal.ecore.Parameter
	 * @generated
	 */
	EClass getParameter();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Parameter#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.simaudit.model.internal.ecore.Parameter#getName()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Parameter#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.simaudit.model.internal.ecore.Parameter#getValue()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Parameter#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.simaudit.model.internal.ecore.Parameter#getNotes()
	 * @see #getParameter()
	 * @generated
	 */
	EAttribute getParameter_Notes();

	/**
	 * Returns the meta object for class '{@link org.simaudit.model.internal.ecore.RemodelCondition <em>Remodel Condition</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Remodel Condition</em>'.
	 * @see org.simaudit.model.internal.ecore.RemodelCondition
	 * @generated
	 */
	EClass getRemodelCondition();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.RemodelCondition#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.simaudit.model.internal.ecore.RemodelCondition#getName()
	 * @see #getRemodelCondition()
	 * @generated
	 */
	EAttribute getRemodelCondition_Name();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.RemodelCondition#getType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Type</em>'.
	 * @see org.simaudit.model.internal.ecore.RemodelCondition#getType()
	 * @see #getRemodelCondition()
	 * @generated
	 */
	EAttribute getRemodelCondition_Type();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.RemodelCondition#getWeight <em>Weight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Weight</em>'.
	 * @see org.simaudit.model.internal.ecore.RemodelCondition#getWeight()
	 * @see #getRemodelCondition()
	 * @generated
	 */
	EAttribute getRemodelCondition_Weight();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.RemodelCondition#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.simaudit.model.internal.ecore.RemodelCondition#getNotes()
	 * @see #getRemodelCondition()
	 * @generated
	 */
	EAttribute getRemodelCondition_Notes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.RemodelCondition#getVariables <em>Variables</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variables</em>'.
	 * @see org.simaudit.model.internal.ecore.RemodelCondition#getVariables()
	 * @see #getRemodelCondition()
	 * @generated
	 */
	EReference getRemodelCondition_Variables();

	/**
	 * Returns the meta object for class '{@link org.simaudit.model.internal.ecore.MonitoringVariable <em>Monitoring Variable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Monitoring Variable</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable
	 * @generated
	 */
	EClass getMonitoringVariable();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getId()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_Id();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getName()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_Name();

	/**
	 * Returns the meta object for the reference '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getComparison <em>Comparison</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Comparison</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getComparison()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EReference getMonitoringVariable_Comparison();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getBy <em>By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>By</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getBy()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_By();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getOver <em>Over</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Over</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getOver()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_Over();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getWhen()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_When();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getSpan <em>Span</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Span</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getSpan()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_Span();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getModulo <em>Modulo</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Modulo</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getModulo()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_Modulo();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getAllow <em>Allow</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Allow</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getAllow()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_Allow();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getNotes()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EAttribute getMonitoringVariable_Notes();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getParameters <em>Parameters</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parameters</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getParameters()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EReference getMonitoringVariable_Parameters();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getSystems <em>Systems</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Systems</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getSystems()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EReference getMonitoringVariable_Systems();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getModels <em>Models</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Models</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getModels()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EReference getMonitoringVariable_Models();

	/**
	 * Returns the meta object for the containment reference list '{@link org.simaudit.model.internal.ecore.MonitoringVariable#getInputs <em>Inputs</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Inputs</em>'.
	 * @see org.simaudit.model.internal.ecore.MonitoringVariable#getInputs()
	 * @see #getMonitoringVariable()
	 * @generated
	 */
	EReference getMonitoringVariable_Inputs();

	/**
	 * Returns the meta object for class '{@link org.simaudit.model.internal.ecore.Source <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Source</em>'.
	 * @see org.simaudit.model.internal.ecore.Source
	 * @generated
	 */
	EClass getSource();

	/**
	 * Returns the meta object for the reference '{@link org.simaudit.model.internal.ecore.Source#getDataset <em>Dataset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Dataset</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getDataset()
	 * @see #getSource()
	 * @generated
	 */
	EReference getSource_Dataset();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getSeries <em>Series</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Series</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getSeries()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Series();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getValue()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Value();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getLabel <em>Label</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Label</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getLabel()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Label();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getMissing <em>Missing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Missing</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getMissing()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Missing();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getFormula <em>Formula</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Formula</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getFormula()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Formula();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getMinus <em>Minus</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Minus</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getMinus()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Minus();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getWhen <em>When</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>When</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getWhen()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_When();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getDerive <em>Derive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Derive</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getDerive()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Derive();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getUnit <em>Unit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Unit</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getUnit()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Unit();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getScale <em>Scale</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Scale</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getScale()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Scale();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getOffset <em>Offset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Offset</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getOffset()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Offset();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getShift <em>Shift</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Shift</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getShift()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Shift();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getFrom()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_From();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getTo()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_To();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getWarmup <em>Warmup</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Warmup</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getWarmup()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Warmup();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getPeriod <em>Period</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Period</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getPeriod()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Period();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getAggregate <em>Aggregate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Aggregate</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getAggregate()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Aggregate();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getStatistic <em>Statistic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Statistic</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getStatistic()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Statistic();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getInterpolation <em>Interpolation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Interpolation</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getInterpolation()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Interpolation();

	/**
	 * Returns the meta object for the attribute '{@link org.simaudit.model.internal.ecore.Source#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.simaudit.model.internal.ecore.Source#getNotes()
	 * @see #getSource()
	 * @generated
	 */
	EAttribute getSource_Notes();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.ConditionKind <em>Condition Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Condition Kind</em>'.
	 * @see org.simaudit.model.internal.ecore.ConditionKind
	 * @generated
	 */
	EEnum getConditionKind();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.CorrectionMethod <em>Correction Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Correction Method</em>'.
	 * @see org.simaudit.model.internal.ecore.CorrectionMethod
	 * @generated
	 */
	EEnum getCorrectionMethod();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.DataPurpose <em>Data Purpose</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Data Purpose</em>'.
	 * @see org.simaudit.model.internal.ecore.DataPurpose
	 * @generated
	 */
	EEnum getDataPurpose();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.InterpolationMode <em>Interpolation Mode</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Interpolation Mode</em>'.
	 * @see org.simaudit.model.internal.ecore.InterpolationMode
	 * @generated
	 */
	EEnum getInterpolationMode();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.Derivation <em>Derivation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Derivation</em>'.
	 * @see org.simaudit.model.internal.ecore.Derivation
	 * @generated
	 */
	EEnum getDerivation();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.StampMeaning <em>Stamp Meaning</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Stamp Meaning</em>'.
	 * @see org.simaudit.model.internal.ecore.StampMeaning
	 * @generated
	 */
	EEnum getStampMeaning();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.BelowLimit <em>Below Limit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Below Limit</em>'.
	 * @see org.simaudit.model.internal.ecore.BelowLimit
	 * @generated
	 */
	EEnum getBelowLimit();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.SpanChoice <em>Span Choice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Span Choice</em>'.
	 * @see org.simaudit.model.internal.ecore.SpanChoice
	 * @generated
	 */
	EEnum getSpanChoice();

	/**
	 * Returns the meta object for enum '{@link org.simaudit.model.internal.ecore.Aggregation <em>Aggregation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Aggregation</em>'.
	 * @see org.simaudit.model.internal.ecore.Aggregation
	 * @generated
	 */
	EEnum getAggregation();

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	PlanFactory getPlanFactory();

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	interface Literals {
		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.impl.PlanImpl <em>Plan</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.impl.PlanImpl
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getPlan()
		 * @generated
		 */
		EClass PLAN = eINSTANCE.getPlan();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__NAME = eINSTANCE.getPlan_Name();

		/**
		 * The meta object literal for the '<em><b>Threshold</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__THRESHOLD = eINSTANCE.getPlan_Threshold();

		/**
		 * The meta object literal for the '<em><b>Correction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__CORRECTION = eINSTANCE.getPlan_Correction();

		/**
		 * The meta object literal for the '<em><b>Strict</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__STRICT = eINSTANCE.getPlan_Strict();

		/**
		 * The meta object literal for the '<em><b>Allow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__ALLOW = eINSTANCE.getPlan_Allow();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PLAN__NOTES = eINSTANCE.getPlan_Notes();

		/**
		 * The meta object literal for the '<em><b>Datasets</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__DATASETS = eINSTANCE.getPlan_Datasets();

		/**
		 * The meta object literal for the '<em><b>Comparisons</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__COMPARISONS = eINSTANCE.getPlan_Comparisons();

		/**
		 * The meta object literal for the '<em><b>Conditions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference PLAN__CONDITIONS = eINSTANCE.getPlan_Conditions();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.impl.DatasetImpl <em>Dataset</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.impl.DatasetImpl
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getDataset()
		 * @generated
		 */
		EClass DATASET = eINSTANCE.getDataset();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__ID = eINSTANCE.getDataset_Id();

		/**
		 * The meta object literal for the '<em><b>Files</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__FILES = eINSTANCE.getDataset_Files();

		/**
		 * The meta object literal for the '<em><b>Where</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__WHERE = eINSTANCE.getDataset_Where();

		/**
		 * The meta object literal for the '<em><b>Purpose</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__PURPOSE = eINSTANCE.getDataset_Purpose();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__KEY = eINSTANCE.getDataset_Key();

		/**
		 * The meta object literal for the '<em><b>Run</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__RUN = eINSTANCE.getDataset_Run();

		/**
		 * The meta object literal for the '<em><b>Time</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__TIME = eINSTANCE.getDataset_Time();

		/**
		 * The meta object literal for the '<em><b>Format</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__FORMAT = eINSTANCE.getDataset_Format();

		/**
		 * The meta object literal for the '<em><b>Encoding</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__ENCODING = eINSTANCE.getDataset_Encoding();

		/**
		 * The meta object literal for the '<em><b>Separator</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__SEPARATOR = eINSTANCE.getDataset_Separator();

		/**
		 * The meta object literal for the '<em><b>Decimal</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__DECIMAL = eINSTANCE.getDataset_Decimal();

		/**
		 * The meta object literal for the '<em><b>Date Format</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__DATE_FORMAT = eINSTANCE.getDataset_DateFormat();

		/**
		 * The meta object literal for the '<em><b>Missing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__MISSING = eINSTANCE.getDataset_Missing();

		/**
		 * The meta object literal for the '<em><b>Sheet</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__SHEET = eINSTANCE.getDataset_Sheet();

		/**
		 * The meta object literal for the '<em><b>Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__START = eINSTANCE.getDataset_Start();

		/**
		 * The meta object literal for the '<em><b>Zone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__ZONE = eINSTANCE.getDataset_Zone();

		/**
		 * The meta object literal for the '<em><b>Stamps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__STAMPS = eINSTANCE.getDataset_Stamps();

		/**
		 * The meta object literal for the '<em><b>Until</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__UNTIL = eINSTANCE.getDataset_Until();

		/**
		 * The meta object literal for the '<em><b>Below</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__BELOW = eINSTANCE.getDataset_Below();

		/**
		 * The meta object literal for the '<em><b>Names</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__NAMES = eINSTANCE.getDataset_Names();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__VALUES = eINSTANCE.getDataset_Values();

		/**
		 * The meta object literal for the '<em><b>Units</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__UNITS = eINSTANCE.getDataset_Units();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute DATASET__NOTES = eINSTANCE.getDataset_Notes();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.impl.ComparisonImpl <em>Comparison</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.impl.ComparisonImpl
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getComparison()
		 * @generated
		 */
		EClass COMPARISON = eINSTANCE.getComparison();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__ID = eINSTANCE.getComparison_Id();

		/**
		 * The meta object literal for the '<em><b>Technique</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__TECHNIQUE = eINSTANCE.getComparison_Technique();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute COMPARISON__NOTES = eINSTANCE.getComparison_Notes();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference COMPARISON__PARAMETERS = eINSTANCE.getComparison_Parameters();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.impl.ParameterImpl <em>Parameter</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.impl.ParameterImpl
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getParameter()
		 * @generated
		 */
		EClass PARAMETER = eINSTANCE.getParameter();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__NAME = eINSTANCE.getParameter_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__VALUE = eINSTANCE.getParameter_Value();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute PARAMETER__NOTES = eINSTANCE.getParameter_Notes();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.impl.RemodelConditionImpl <em>Remodel Condition</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.impl.RemodelConditionImpl
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getRemodelCondition()
		 * @generated
		 */
		EClass REMODEL_CONDITION = eINSTANCE.getRemodelCondition();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REMODEL_CONDITION__NAME = eINSTANCE.getRemodelCondition_Name();

		/**
		 * The meta object literal for the '<em><b>Type</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REMODEL_CONDITION__TYPE = eINSTANCE.getRemodelCondition_Type();

		/**
		 * The meta object literal for the '<em><b>Weight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REMODEL_CONDITION__WEIGHT = eINSTANCE.getRemodelCondition_Weight();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute REMODEL_CONDITION__NOTES = eINSTANCE.getRemodelCondition_Notes();

		/**
		 * The meta object literal for the '<em><b>Variables</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference REMODEL_CONDITION__VARIABLES = eINSTANCE.getRemodelCondition_Variables();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl <em>Monitoring Variable</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.impl.MonitoringVariableImpl
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getMonitoringVariable()
		 * @generated
		 */
		EClass MONITORING_VARIABLE = eINSTANCE.getMonitoringVariable();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__ID = eINSTANCE.getMonitoringVariable_Id();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__NAME = eINSTANCE.getMonitoringVariable_Name();

		/**
		 * The meta object literal for the '<em><b>Comparison</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MONITORING_VARIABLE__COMPARISON = eINSTANCE.getMonitoringVariable_Comparison();

		/**
		 * The meta object literal for the '<em><b>By</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__BY = eINSTANCE.getMonitoringVariable_By();

		/**
		 * The meta object literal for the '<em><b>Over</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__OVER = eINSTANCE.getMonitoringVariable_Over();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__WHEN = eINSTANCE.getMonitoringVariable_When();

		/**
		 * The meta object literal for the '<em><b>Span</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__SPAN = eINSTANCE.getMonitoringVariable_Span();

		/**
		 * The meta object literal for the '<em><b>Modulo</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__MODULO = eINSTANCE.getMonitoringVariable_Modulo();

		/**
		 * The meta object literal for the '<em><b>Allow</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__ALLOW = eINSTANCE.getMonitoringVariable_Allow();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute MONITORING_VARIABLE__NOTES = eINSTANCE.getMonitoringVariable_Notes();

		/**
		 * The meta object literal for the '<em><b>Parameters</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MONITORING_VARIABLE__PARAMETERS = eINSTANCE.getMonitoringVariable_Parameters();

		/**
		 * The meta object literal for the '<em><b>Systems</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MONITORING_VARIABLE__SYSTEMS = eINSTANCE.getMonitoringVariable_Systems();

		/**
		 * The meta object literal for the '<em><b>Models</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MONITORING_VARIABLE__MODELS = eINSTANCE.getMonitoringVariable_Models();

		/**
		 * The meta object literal for the '<em><b>Inputs</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference MONITORING_VARIABLE__INPUTS = eINSTANCE.getMonitoringVariable_Inputs();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.impl.SourceImpl <em>Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.impl.SourceImpl
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getSource()
		 * @generated
		 */
		EClass SOURCE = eINSTANCE.getSource();

		/**
		 * The meta object literal for the '<em><b>Dataset</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EReference SOURCE__DATASET = eINSTANCE.getSource_Dataset();

		/**
		 * The meta object literal for the '<em><b>Series</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__SERIES = eINSTANCE.getSource_Series();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__VALUE = eINSTANCE.getSource_Value();

		/**
		 * The meta object literal for the '<em><b>Label</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__LABEL = eINSTANCE.getSource_Label();

		/**
		 * The meta object literal for the '<em><b>Missing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__MISSING = eINSTANCE.getSource_Missing();

		/**
		 * The meta object literal for the '<em><b>Formula</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__FORMULA = eINSTANCE.getSource_Formula();

		/**
		 * The meta object literal for the '<em><b>Minus</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__MINUS = eINSTANCE.getSource_Minus();

		/**
		 * The meta object literal for the '<em><b>When</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__WHEN = eINSTANCE.getSource_When();

		/**
		 * The meta object literal for the '<em><b>Derive</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__DERIVE = eINSTANCE.getSource_Derive();

		/**
		 * The meta object literal for the '<em><b>Unit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__UNIT = eINSTANCE.getSource_Unit();

		/**
		 * The meta object literal for the '<em><b>Scale</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__SCALE = eINSTANCE.getSource_Scale();

		/**
		 * The meta object literal for the '<em><b>Offset</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__OFFSET = eINSTANCE.getSource_Offset();

		/**
		 * The meta object literal for the '<em><b>Shift</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__SHIFT = eINSTANCE.getSource_Shift();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__FROM = eINSTANCE.getSource_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__TO = eINSTANCE.getSource_To();

		/**
		 * The meta object literal for the '<em><b>Warmup</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__WARMUP = eINSTANCE.getSource_Warmup();

		/**
		 * The meta object literal for the '<em><b>Period</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__PERIOD = eINSTANCE.getSource_Period();

		/**
		 * The meta object literal for the '<em><b>Aggregate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__AGGREGATE = eINSTANCE.getSource_Aggregate();

		/**
		 * The meta object literal for the '<em><b>Statistic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__STATISTIC = eINSTANCE.getSource_Statistic();

		/**
		 * The meta object literal for the '<em><b>Interpolation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__INTERPOLATION = eINSTANCE.getSource_Interpolation();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		EAttribute SOURCE__NOTES = eINSTANCE.getSource_Notes();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.ConditionKind <em>Condition Kind</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.ConditionKind
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getConditionKind()
		 * @generated
		 */
		EEnum CONDITION_KIND = eINSTANCE.getConditionKind();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.CorrectionMethod <em>Correction Method</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.CorrectionMethod
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getCorrectionMethod()
		 * @generated
		 */
		EEnum CORRECTION_METHOD = eINSTANCE.getCorrectionMethod();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.DataPurpose <em>Data Purpose</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.DataPurpose
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getDataPurpose()
		 * @generated
		 */
		EEnum DATA_PURPOSE = eINSTANCE.getDataPurpose();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.InterpolationMode <em>Interpolation Mode</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.InterpolationMode
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getInterpolationMode()
		 * @generated
		 */
		EEnum INTERPOLATION_MODE = eINSTANCE.getInterpolationMode();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.Derivation <em>Derivation</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.Derivation
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getDerivation()
		 * @generated
		 */
		EEnum DERIVATION = eINSTANCE.getDerivation();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.StampMeaning <em>Stamp Meaning</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.StampMeaning
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getStampMeaning()
		 * @generated
		 */
		EEnum STAMP_MEANING = eINSTANCE.getStampMeaning();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.BelowLimit <em>Below Limit</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.BelowLimit
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getBelowLimit()
		 * @generated
		 */
		EEnum BELOW_LIMIT = eINSTANCE.getBelowLimit();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.SpanChoice <em>Span Choice</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.SpanChoice
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getSpanChoice()
		 * @generated
		 */
		EEnum SPAN_CHOICE = eINSTANCE.getSpanChoice();

		/**
		 * The meta object literal for the '{@link org.simaudit.model.internal.ecore.Aggregation <em>Aggregation</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.simaudit.model.internal.ecore.Aggregation
		 * @see org.simaudit.model.internal.ecore.impl.PlanPackageImpl#getAggregation()
		 * @generated
		 */
		EEnum AGGREGATION = eINSTANCE.getAggregation();

	}

} //PlanPackage
